import { startPostgres } from '@backline/cli';
import axe from 'axe-core';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { buildWebApp, CONSOLE, isWebAppStale } from '../../packages/cli/src/start/web-app.ts';
import { ADMIN_KEY, openRegistry, REVIEWS, SHELF } from '../../registry/tests/support.ts';
import { lacksChromium, launchChromium } from './support.ts';

const REF = 'backline@current';
const MARKUP = '<img src=x onerror=alert(1)>';
const DESCRIBED = SHELF.replace('title: String!', `"${MARKUP}" title: String!`);

describe.skipIf(lacksChromium())("the registry's console", () => {
  let [postgres, registry, browser, teamKey] = [];

  beforeAll(async () => {
    if (isWebAppStale(CONSOLE)) await buildWebApp(CONSOLE);
    [postgres, browser] = await Promise.all([startPostgres(), launchChromium()]);
    registry = await openRegistry(postgres.url);
    teamKey = await registry.createKey({ name: 'shelf-team', role: 'PUBLISHER', subgraphs: ['shelf'] });
    await registry.publish(REF, { shelf: DESCRIBED, reviews: REVIEWS }, { git: { commit: 'abcdef123456' } });
    await registry.report(REF, [
      { query: 'query Titles { records { title label } }', client: 'ios', requests: 900 },
      { query: 'query Slow { records { stars } }', client: MARKUP, requests: 2, latencyCount: [-150, 2] },
      { query: 'query Failing { records { title } }', client: 'web', requests: 10, errors: 5 },
    ]);
  });
  afterAll(async () => {
    await Promise.all([browser?.close(), registry?.close()]);
    await postgres?.close();
  });

  async function visit(path, key = ADMIN_KEY) {
    const page = await browser.newPage({ baseURL: registry.origin });
    const faults = [];
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('pageerror', (error) => faults.push(error.stack));
    page.on('dialog', (dialog) => (dialog.type() === 'confirm' ? dialog.accept() : faults.push(dialog.message())));
    onTestFinished(async () => {
      await page.context().close();
      expect(faults).toEqual([]);
    });
    await page.goto(path);
    await page.getByLabel('Key').fill(key);
    await page.getByRole('button', { name: 'Sign in' }).click();
    return page;
  }
  const shows = (page, pattern) => expect.poll(() => page.locator('main').innerText()).toMatch(pattern);
  const follow = (page, name) => page.getByRole('link', { name, exact: true }).first().click();

  async function expectAccessible(page) {
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate('axe.run()');
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  }

  it('refuses a wrong key, and forgets a right one on signing out', async () => {
    const page = await visit('/', 'service:backline:wrong');
    await shows(page, /does not know this key/);
    await page.getByLabel('Key').fill(teamKey);
    await page.keyboard.press('Enter');
    await page.getByRole('button', { name: 'Sign out' }).click();
    await page.reload();
    await page.getByLabel('Key').waitFor();
  });

  it('says what is published, which gateways run it, who owns a field and who uses it', async () => {
    const { supergraphHash } = await registry.read(REF, 'supergraphHash');
    const query = `query ($id: ID) { routerConfig(ref: "${REF}", apiKey: "${ADMIN_KEY}", ifAfterId: $id) { __typename } }`;
    for (const [name, id] of Object.entries({ east: supergraphHash, west: 'a'.repeat(64) })) {
      await registry.post('/uplink', { query, variables: { id } }, { 'backline-gateway': name });
    }
    const page = await visit('/');
    await shows(page, /shelf\s+http:\/\/shelf\/graphql.*abcdef1/);
    await shows(page, /east\s+what is published.*west\s+an earlier supergraph/s);
    await page.getByRole('img', { name: 'Requests, at most 912' }).waitFor();
    await expectAccessible(page);

    await follow(page, 'Schema');
    await page.getByLabel('Type or field').fill('record.ti');
    await expect.poll(() => page.locator('tbody tr').count()).toBe(1);
    await follow(page, 'Record.title');
    await shows(page, /<img src=x.*Owned by\s+shelf.*ios.*900.*Titles.*web.*Failing/s);
    expect(await page.locator('main img').count()).toBe(0);
  });

  it('sorts operations by how slow they are and how often they fail', async () => {
    const page = await visit(`/variants/${REF}/operations`);
    const first = () => page.locator('tbody tr').first().innerText();
    await expect.poll(first).toMatch(/^Titles/);
    await page.getByLabel('Order').selectOption('Most errors');
    await expect.poll(first).toMatch(/^Failing.*50%/s);
    await page.getByLabel('Order').selectOption('Slowest');
    await expect.poll(first).toMatch(/^Slow/);
    await expectAccessible(page);
    await follow(page, 'Slow');
    await shows(page, /Sent by <img src=x.*query Slow\{records\{stars\}\}/s);
  });

  it('says why a check failed, and lets an admin approve it but not the team', async () => {
    const shelf = DESCRIBED.replace('label: String', '');
    const { check } = await registry.publish(REF, { shelf }, { key: teamKey, dryRun: true });
    const teams = await visit(check.url, teamKey);
    await shows(teams, /check of shelf failed.*Record\.label.*ios.*900.*Titles.*send this page to an admin.*- +label/s);

    const admins = await visit(check.url);
    await admins.getByLabel('Reason').fill('The app no longer shows it');
    await expectAccessible(admins);
    await admins.getByRole('button', { name: 'Approve' }).click();
    await shows(admins, /check of shelf passed.*Approved by \S+: The app no longer shows it/s);
    expect((await registry.publish(REF, { shelf }, { key: teamKey })).result).toBe('REPLACED');

    const broken = await registry.publish(REF, { shelf: `${shelf}\ntype Oops { a: Missing }` }, { dryRun: true });
    await admins.goto(broken.check.url);
    await shows(admins, /To be fixed.*Missing/s);
  });

  it("shows what changed, and rolls back a team's own subgraph alone", async () => {
    await registry.publish(REF, { shelf: DESCRIBED }, { key: teamKey });
    await registry.publish(
      REF,
      { shelf: DESCRIBED.replace('year: Int', 'year: Int\n  pressing: Int') },
      { key: teamKey },
    );
    const page = await visit(`/variants/${REF}/history`, teamKey);
    await page.getByText('What changed in shelf').first().click();
    await shows(page, /Published shelf\s+By shelf-team.*\+ +pressing: Int/s);
    expect(await page.getByRole('button', { name: /^Roll back/ }).allInnerTexts()).toEqual(['Roll back shelf']);
    await page.getByRole('button', { name: 'Roll back shelf' }).click();
    await shows(page, /^History\s+Rolled back shelf/);
    expect((await registry.read(REF, 'supergraph')).supergraph).not.toContain('pressing');
  });
});
