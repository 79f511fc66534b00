import type { Page, Route } from 'playwright-core';
import { expect, test } from 'vitest';
import { pagesOf } from './pages.ts';
import { button, expectText, moveTo, type Site, section, settled, whollySettled } from './support.ts';

type Fault = (route: Route) => Promise<void>;

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** The true response in one piece, changed. It says to try again in a second. */
function spoil(change: (response) => void): Fault {
  return async (route) => {
    const response = await (
      await route.fetch({ headers: { ...route.request().headers(), accept: 'application/json' } })
    ).json();
    if (response.data) change(response);
    await route.fulfill({ json: response });
  };
}

const UNAVAILABLE = { code: 'UPSTREAM_UNAVAILABLE', upstream: 'ticketmaster', retryAfterSeconds: 1 };

const cut: Fault = (route) => route.abort('internetdisconnected');

/** Each list and object fails: those of a subject, such as an artist, and those at the root. */
const failFields = spoil((response) => {
  const fail = (parent: object, path: string[]): void => {
    for (const [name, value] of Object.entries(parent)) {
      if (!isObject(value) || name === 'storefronts') continue;
      if (path.length === 0 && 'id' in value) fail(value, [name]);
      else {
        parent[name] = null;
        response.errors = [
          ...(response.errors ?? []),
          { message: 'Late.', path: [...path, name], extensions: UNAVAILABLE },
        ];
      }
    }
  };
  fail(response.data, []);
});

/** A provider is silent, and each list of concerts comes back empty. */
const warn = spoil((response) => {
  const { data } = response;
  for (const [parent, name] of [
    [data, 'concertsNear'],
    [data.artist, 'events'],
    [data.me, 'upcomingConcerts'],
  ]) {
    if (parent?.[name]) parent[name] = [];
  }
  response.extensions = { warnings: [UNAVAILABLE] };
});

const items = (page: Page): Promise<string[]> => page.locator('main :is(h1, h2, li)').allTextContents();
const notes = (page: Page) => page.locator('.note').filter({ hasText: /not be reached|not answering|waiting to hear/ });

export function tellingFailures(site: Site): void {
  test('on every page a failure is said, takes nothing off the screen, and heals by itself', async () => {
    const { account, paths } = await pagesOf(site);
    let fault: Fault | undefined;
    const page = await site.visit('/credits', { as: account, expectedErrors: /ERR_INTERNET_DISCONNECTED/ });
    await page.route(/\/graphql/, (route) => (fault ?? ((each) => each.continue()))(route).catch(() => {}));
    // These three ask nothing until they are given something to trade.
    for (const path of paths.filter((each) => !/^\/(credits|verify|sign-in\/)/.test(each))) {
      await moveTo(page, path);
      await whollySettled(page);
      const before = await items(page);
      const expectSaid = async (words: string): Promise<void> => {
        await expect
          .poll(() => notes(page).allInnerTexts(), { message: path })
          .toContainEqual(expect.stringContaining(words));
        await expect.poll(() => items(page), { message: `${path}: ${words}` }).toEqual(before);
      };

      await moveTo(page, '/credits');
      fault = cut;
      await page.goBack();
      await whollySettled(page);
      await expectSaid('could not be reached');
      const faults = [
        [failFields, 'not answering'],
        [warn, 'waiting to hear'],
      ] as const;
      // The sign-in page has no list to lose.
      for (const [next, words] of path === '/sign-in' ? faults.slice(1) : faults) {
        fault = next;
        await page.evaluate('dispatchEvent(new Event("online"))');
        await expectSaid(words);
      }
      fault = undefined;
      await expect.poll(() => notes(page).allInnerTexts(), { message: path }).toEqual([]);
      expect(await items(page), path).toEqual(before);
    }
  });

  test('when more concerts cannot be had, the end of the list says so, and they follow by themselves', async () => {
    const page = await site.visit('/concerts?town=Chicago&km=250');
    const rows = page.getByRole('list', { name: 'Concerts' }).getByRole('listitem');
    await expect.poll(() => rows.count()).toBe(20);
    await page.route(/\/graphql/, (route) => failFields(route).catch(() => {}));
    await button(page, 'Show more').click();
    await expectText(page.locator('ol + .note'), /Could not load more.*Ticketmaster is not answering/s);
    expect(await rows.count()).toBe(21);
    await page.unrouteAll();
    await expect.poll(() => rows.count()).toBeGreaterThan(21);
    await expect.poll(() => page.getByRole('alert').count()).toBe(0);
  });

  test('a page whose script cannot be fetched says so, and shows when it can', async () => {
    const page = await site.visit('/credits', { expectedErrors: /ERR_INTERNET_DISCONNECTED/ });
    await page.route(/PlaylistPage.*\.js/, cut);
    await moveTo(page, '/playlists/unknown');
    await expectText(page.getByRole('alert'), /Could not load this page.*could not be reached/s);
    await page.unrouteAll();
    await expectText(page.locator('h1'), 'No such playlist');
  });

  test('a refusal is in a listener’s words, and a failure’s note goes when the same thing has worked', async () => {
    const { account } = await pagesOf(site);
    const page = await site.visit(`/songs/${site.songId('Weir')}`, {
      as: account,
      expectedErrors: /ERR_INTERNET_DISCONNECTED/,
    });
    await page.getByLabel('Tag', { exact: true }).fill('  ');
    await button(page, 'Add tag').click();
    await expectText(section(page, 'Listeners').getByRole('alert'), /^The tag must not be blank\.\s*$/);
    await page.getByLabel('Tag', { exact: true }).fill('');
    await settled(page);
    expect(await page.getByRole('alert').count()).toBe(0);

    await page.route(/\/graphql$/, cut, { times: 1 });
    await button(page, '0 likes').click();
    await expectText(page.getByRole('alert'), 'Your like was not saved');
    await button(page, '0 likes').click();
    await expect.poll(() => page.getByRole('alert').count()).toBe(0);
    await button(page, '1 like').click();
    await expect
      .poll(async () => (await site.stack.query(`{ song(id: ${site.songId('Weir')}) { likes } }`)).data.song.likes)
      .toBe(0);
  });
}
