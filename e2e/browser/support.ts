import { execFile } from 'node:child_process';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { freePort } from '@backline/service';
import { findProgram, lacks, startIssuer } from '@backline/service/testing';
import axe from 'axe-core';
import { type Browser, type BrowserContextOptions, chromium, type Locator, type Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import type { Account } from '../support/sign-in.ts';
import { machineEnvironment, openStack, REPOSITORY, type TestStack, type TestStackOptions } from '../support/stack.ts';

const CHROMIUM = process.env.CHROMIUM_PATH || findProgram('chromium', 'chromium-browser', 'google-chrome');
const WEB = join(REPOSITORY, 'web');

export const lacksChromium = (): boolean =>
  lacks('chromium', CHROMIUM !== undefined, 'chromium is not on PATH and CHROMIUM_PATH is not set');

export const ADMIN_EMAIL = 'admin@example.com';
export const PHONE = { width: 375, height: 740 };
export const DESKTOP = { width: 1280, height: 800 };

export interface VisitOptions extends BrowserContextOptions {
  as?: Account;
  /** Another stack than the site's own. */
  stack?: TestStack;
  /** Runs before the page is loaded. */
  prepare?(page: Page): unknown;
  /** Another site that the test goes to. */
  otherOrigin?: string;
  /** Console errors that this test provokes. Any other fails it. */
  expectedErrors?: RegExp;
}

export interface Site {
  stack: TestStack;
  /** A scratch folder that goes with the site. */
  folder: string;
  /** Of the OpenID Connect issuer that the stack trusts. */
  issuerOrigin: string;
  /** Opens `path` in a browser profile of its own, which closes with the test. */
  visit(path: string, options?: VisitOptions): Promise<Page>;
  /** A stack that has stored nothing and serves the same build. It closes with the test. */
  openAnother(options?: TestStackOptions): Promise<TestStack>;
  artistId(name: string): string;
  artistPath(name: string): string;
  songId(title: string): string;
}

const DISABLED_FEATURES = [
  // The browser's own toolbar pages, which take over a second of CPU for each profile, even when headless.
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,PreloadTopChromeWebUI',
  // This flag replaces Playwright's, so these repeat what it turns off: background calls, and quirks of navigation.
  'AimEnabled,LensOverlay,MediaRouter,NetworkTimeServiceQuerying,OptimizationHints,PreconnectToSearch,Translate',
  'AvoidCorsURLLoaderRestartOnRedirect,AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable,HttpsUpgrades,PaintHolding,ThirdPartyStoragePartitioning',
];

export function launchChromium(): Promise<Browser> {
  return chromium.launch({
    executablePath: CHROMIUM,
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--no-proxy-server',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      '--mute-audio',
      '--disable-gpu',
      `--disable-features=${DISABLED_FEATURES.join()}`,
    ],
  });
}

async function buildWebApp(outDir: string): Promise<void> {
  const vite = join(WEB, 'node_modules/vite/bin/vite.js');
  // Without the test runner's NODE_ENV, which would give a development build.
  const options = { cwd: WEB, env: machineEnvironment() };
  await promisify(execFile)(process.execPath, [vite, 'build', '--outDir', outDir, '--logLevel', 'error'], options);
}

export function cookieOf({ token }: Account, { origin }: TestStack): { name: string; value: string; url: string } {
  return { name: 'backline_token', value: token, url: origin };
}

async function visit(browser: Browser, ownStack: TestStack, path: string, options: VisitOptions = {}): Promise<Page> {
  const { as: account, stack = ownStack, prepare, otherOrigin, expectedErrors, ...contextOptions } = options;
  const origin = options.baseURL ?? stack.origin;
  const context = await browser.newContext({
    baseURL: origin,
    viewport: DESKTOP,
    locale: 'en-GB',
    reducedMotion: 'reduce',
    // What signing in leaves in the browser, beside the cookie.
    storageState: account && {
      cookies: [],
      origins: [{ origin, localStorage: [{ name: 'backline:signed-in', value: 'yes' }] }],
    },
    ...contextOptions,
  });
  if (account) await context.addCookies([cookieOf(account, stack)]);

  const faults: string[] = [];
  const ownOrigins = [origin, stack.simulator.mediaOrigin, otherOrigin];
  context.on('console', (message) => message.type() === 'error' && faults.push(`console: ${message.text()}`));
  context.on('weberror', (thrown) => faults.push(`uncaught: ${thrown.error().stack}`));
  context.on('request', (request) => {
    const url = new URL(request.url());
    if (url.protocol !== 'data:' && !ownOrigins.includes(url.origin))
      faults.push(`loaded from outside: ${request.url()}`);
  });
  onTestFinished(async () => {
    const unexpected = faults.filter((fault) => !expectedErrors?.test(fault));
    await context.close();
    expect(unexpected).toEqual([]);
  });

  const page = await context.newPage();
  await prepare?.(page);
  await page.goto(path);
  return page;
}

/** A fresh production build of the app, served by the whole stack, and a Chromium. Filled in before the first test. */
export function useSite(): Site {
  const site = {} as Site;
  const cleanUps = new AsyncDisposableStack();
  afterAll(() => cleanUps.disposeAsync());
  beforeAll(async () => {
    const folder = await mkdtemp(join(tmpdir(), 'backline-web-'));
    cleanUps.defer(() => rm(folder, { recursive: true, force: true }));
    const WEB_ROOT = join(folder, 'dist');
    await buildWebApp(WEB_ROOT);
    // Not the browser's own GB: outside the default storefront, each artist and song costs a look-up more.
    const common = { WEB_ROOT, ITUNES_COUNTRIES: 'JP' };
    const PORT = String(await freePort());
    const issuer = await startIssuer({ redirectUris: [`http://127.0.0.1:${PORT}/sign-in/callback`] });
    cleanUps.defer(() => issuer.stop());
    const stack = await openStack({
      simulator: { generatedArtists: 26 },
      environment: { ...common, ...issuer.environment, PORT, ADMIN_EMAILS: ADMIN_EMAIL },
    });
    cleanUps.defer(() => stack.close());
    const browser = cleanUps.adopt(await launchChromium(), (opened) => opened.close());
    const { artistNamed, songNamed } = stack.simulator.data;
    Object.assign(site, {
      stack,
      folder,
      issuerOrigin: new URL(issuer.environment.OIDC_ISSUER).origin,
      visit: (path, options) => visit(browser, stack, path, options),
      async openAnother(options) {
        const another = await openStack({ ...options, environment: { ...common, ...options?.environment } });
        onTestFinished(() => another.close());
        return another;
      },
      artistId: (name) => String(artistNamed(name).id),
      artistPath: (name) => `/artists/${artistNamed(name).id}`,
      songId: (title) => String(songNamed(title).id),
    } satisfies Site);
  });
  return site;
}

export function section(page: Page, name: string): Locator {
  return page.getByRole('region', { name, exact: true });
}

export function button(scope: Page | Locator, name: string | RegExp): Locator {
  return scope.getByRole('button', { name, exact: true });
}

/** Presses a button that removes something, and answers its question with yes. */
export async function remove(removal: Locator): Promise<void> {
  await removal.click();
  await removal.page().getByRole('dialog').getByRole('button').last().click();
}

/** Moves within the app, as a link does, which is much quicker than loading it afresh. */
export async function moveTo(page: Page, path: string): Promise<void> {
  const heading = await page.locator('h1').elementHandle();
  await page.evaluate(`history.pushState(null, '', ${JSON.stringify(path)})`);
  await heading?.waitForElementState('hidden');
}

export async function downloaded(control: Locator): Promise<string> {
  const downloading = control.page().waitForEvent('download');
  await control.click();
  return readFile(await (await downloading).path(), 'utf8');
}

export async function postComment(page: Page, text: string): Promise<void> {
  await page.getByLabel('Your comment').fill(text);
  await button(page, 'Comment').click();
}

export async function postPin(
  page: Page,
  title: string,
  address = 'https://example.com/set',
  picture = 'https://example.com/stage.jpg',
): Promise<void> {
  await page.getByLabel('Title', { exact: true }).fill(title);
  await page.getByLabel('Link', { exact: true }).fill(address);
  await page.getByLabel('Picture', { exact: true }).fill(picture);
  await button(page, 'Pin it').click();
}

export function link(scope: Page | Locator, name: string | RegExp): Locator {
  return scope.getByRole('link', { name, exact: true });
}

export function searchBox(page: Page): Locator {
  return page.getByRole('combobox', { name: 'Search for music' });
}

/** The songs' names in a list of rows. */
export function titlesIn(scope: Locator): Promise<string[]> {
  return scope.locator('li a[href^="/songs/"]').allInnerTexts();
}

/** Fills `sent` with the page's queries. The repeat that registers a persisted query's text is a POST, and is left out. */
export function recordQueries(sent: { name: string; variables: Record<string, unknown> }[]): (page: Page) => unknown {
  return (page) =>
    page.on('request', (request) => {
      const { searchParams } = new URL(request.url());
      const name = searchParams.get('operationName');
      if (name) sent.push({ name, variables: JSON.parse(searchParams.get('variables') ?? '{}') });
    });
}

export const scrollTop = (page: Page): Promise<number> => page.evaluate('Math.round(scrollY)');

export const hasFocus = (locator: Locator): Promise<boolean> =>
  locator.evaluate((element) => element.matches(':focus'));

export async function expectText(locator: Locator, text: string | RegExp): Promise<void> {
  await expect.poll(() => locator.innerText()).toMatch(text);
}

/** Waits until the page has a heading and no part of it is loading. */
export async function settled(page: Page): Promise<void> {
  await page.locator('h1').waitFor();
  await expect.poll(() => page.getByText(/^(Loading|Connecting)/).count()).toBe(0);
}

/** The same, with the parts that load only when they are scrolled to. */
export async function whollySettled(page: Page): Promise<void> {
  await settled(page);
  const scrollToUnseen = `document.querySelector('.unseen')?.scrollIntoView() ?? document.querySelectorAll('.unseen').length`;
  await expect.poll(() => page.evaluate(scrollToUnseen)).toBe(0);
  await settled(page);
}

export async function seriousAxeFindings(page: Page): Promise<string[]> {
  if (!(await page.evaluate('"axe" in window'))) await page.evaluate(axe.source);
  const { violations }: axe.AxeResults = await page.evaluate(
    'axe.run({ resultTypes: ["violations"], preload: false })',
  );
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`));
}
