import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { tooNewApis } from '../../web/oldest-browsers.ts';
import { REPOSITORY } from '../support/stack.ts';
import { pagesOf } from './pages.ts';
import { button, DESKTOP, moveTo, PHONE, type Site, seriousAxeFindings, whollySettled } from './support.ts';

const describeAll = (selector: string, test: string): string => `[...document.querySelectorAll('${selector}')]
  .filter((element) => {
    const box = element.getBoundingClientRect();
    return box.width > 1 && (${test})(element, box);
  })
  .map((element) => element.outerHTML.slice(0, 120))
  .slice(0, 3)`;

/** What is in a scrolling chart, a blurred backdrop or a line that ends in "…" may lie outside. */
const OFF_SCREEN = describeAll(
  'body *',
  `(element, { left, right }) => (left < -1 || right > innerWidth + 1) && !element.closest('.chart-plot *, .hero-glow')`,
);

/** A link inside a sentence is exempt, as in WCAG. A stretched link's target is its parent, and a tick's is its label. */
const SMALL_TARGETS = describeAll(
  'a, button, input, select',
  `(element) => {
    if (element.matches('p a')) return false;
    const target = element.matches('.stretched') ? element.offsetParent : element.matches('[type=checkbox]') ? element.labels[0] : element;
    const { width, height } = target.getBoundingClientRect();
    return Math.min(width, height) < 43.5;
  }`,
);

/** Makes Chromium as poor as the oldest supported browser, for the libraries too, which the build does not check. */
function removeNewApis(page: Page): Promise<unknown> {
  const members = [...tooNewApis().keys()].filter((name) =>
    /^(Array|Map|Object|Promise|RegExp|Set|String|URL|AbortSignal|Uint8Array)\.\w+$/.test(name),
  );
  expect(members).toEqual(expect.arrayContaining(['URL.parse', 'Map.groupBy', 'Set.union']));
  return page.addInitScript(`for (const [owner, name] of ${JSON.stringify(members.map((name) => name.split('.')))}) {
    delete window[owner][name];
    delete window[owner].prototype[name];
  }`);
}

export function everyPage(site: Site): void {
  test('is among the pages that these tests visit', async () => {
    const paths = (await pagesOf(site)).paths.map((path) => path.replace(/\?.*/, ''));
    const routes = [...readFileSync(join(REPOSITORY, 'web/src/App.tsx'), 'utf8').matchAll(/ path="(.*?)"/g)];
    expect(routes.length).toBeGreaterThan(10);
    const isVisited = (route: string) => paths.some((path) => path.match(`^${route.replace(':id', '[^/]+')}$`));
    expect(routes.map(([, route]) => route).filter((route) => !isVisited(route))).toEqual([]);
  });

  test('loads on a desktop, with no failed part or serious axe finding', async () => {
    const { account, paths } = await pagesOf(site);
    const page = await site.visit('/credits', { as: account });
    for (const path of paths) {
      expect((await page.goto(path))?.status(), path).toBe(200);
      await whollySettled(page);
      expect.soft(await page.getByRole('alert').allInnerTexts(), path).toEqual([]);
      expect.soft(await seriousAxeFindings(page), path).toEqual([]);
      expect.soft(await page.evaluate('document.documentElement.scrollWidth'), path).toBe(DESKTOP.width);
      const ideLinks = await page.getByRole('link', { name: 'Open this query in the IDE' }).count();
      expect.soft(ideLinks, path).toBe(path === '/credits' ? 0 : 1);
    }
  });

  test('works on an old phone in the dark, with targets of 44 px, and with large text nothing leaves its screen', async () => {
    const { account, paths, songId } = await pagesOf(site);
    const options = { as: account, viewport: PHONE, colorScheme: 'dark', prepare: removeNewApis } as const;
    const page = await site.visit(`/songs/${songId}`, options);
    await button(page, 'Play preview').click();
    await button(page, 'Pause preview').click();
    const session = await page.context().newCDPSession(page);
    const setTextSize = async (standard: number): Promise<void> => {
      await session.send('Page.setFontSizes', { fontSizes: { standard } });
      expect(await page.evaluate('getComputedStyle(document.body).fontSize')).toBe(`${standard}px`);
    };
    for (const path of paths) {
      await moveTo(page, path);
      await whollySettled(page);
      await setTextSize(32);
      expect.soft(await page.evaluate(OFF_SCREEN), `${path} with large text`).toEqual([]);
      await setTextSize(16);
      expect.soft(await page.evaluate(OFF_SCREEN), path).toEqual([]);
      expect.soft(await page.getByRole('alert').allInnerTexts(), path).toEqual([]);
      expect.soft(await page.evaluate(SMALL_TARGETS), path).toEqual([]);
      expect.soft(await seriousAxeFindings(page), path).toEqual([]);
    }
  });

  test('the theme follows the system until one is chosen, and the choice is kept', async () => {
    const page = await site.visit('/credits', { colorScheme: 'dark' });
    const background = (): Promise<string> => page.evaluate('getComputedStyle(document.body).backgroundColor');
    const dark = await background();
    await page.emulateMedia({ colorScheme: 'light' });
    const light = await background();
    expect(light).not.toBe(dark);

    await button(page, 'Use the dark theme').click();
    await page.reload();
    await expect.poll(background).toBe(dark);
  });

  test('an unknown address is a 404 that leads home', async () => {
    const page = await site.visit('/no/such/page', { expectedErrors: /status of 404/ });
    await page.getByRole('link', { name: 'Go to the home page' }).waitFor();
    expect((await page.reload())?.status()).toBe(404);
  });
}
