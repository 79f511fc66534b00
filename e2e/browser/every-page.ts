import type { Page } from 'playwright-core';
import { beforeAll, expect, test } from 'vitest';
import { type Account, signIn } from '../support/sign-in.ts';
import { button, DESKTOP, PHONE, type Site, seriousAxeFindings, settled } from './support.ts';

const LONG_WORD = 'la'.repeat(50);

async function moveTo(page: Page, path: string): Promise<void> {
  const heading = await page.locator('h1').elementHandle();
  await page.evaluate(`history.pushState(null, '', ${JSON.stringify(path)})`);
  await heading?.waitForElementState('hidden');
}

export function everyPage(site: Site): void {
  let account: Account;
  let paths: string[];

  beforeAll(async () => {
    account = await signIn(site.stack);
    const songId = site.songId('Detour (feat. Velvet Turbine)');
    const { data, errors } = await site.stack.query(
      `mutation ($songId: ID!, $text: String!) {
        setLike(songId: $songId, like: ADD) { release { id } }
        setFollow(artistId: ${site.artistId('Blink-182')}, follow: ADD) { id }
        addTag(songId: $songId, value: $text) { id }
        addComment(songId: $songId, comment: { text: $text }) { id }
        updateProfile(profile: { name: $text }) { id }
        addPin(pin: { title: $text, link: "https://example.com", image: "https://example.com/a.png" }) { id }
        createRandomizedPlaylist(title: $text, size: 3) { id }
      }`,
      { songId, text: LONG_WORD },
      account.headers,
    );
    expect(errors).toBeUndefined();
    paths = [
      '/',
      '/search?q=sun',
      site.artistPath('The Paper Lighthouses'),
      `/albums/${data.setLike.release.id}`,
      `/songs/${songId}`,
      '/concerts?town=Chicago',
      '/pins',
      '/playlists',
      `/playlists/${data.createRandomizedPlaylist.id}`,
      `/people/${account.id}`,
      '/profile',
      '/sign-in',
      '/verify',
      '/credits',
    ];
  });

  test.for([
    { name: 'a desktop, light', viewport: DESKTOP, colorScheme: 'light' },
    { name: 'a phone, dark', viewport: PHONE, colorScheme: 'dark' },
  ] as const)(
    'shows on $name, with no failed part, serious axe finding or sideways scroll',
    { timeout: 180_000 },
    async ({ viewport, colorScheme }) => {
      const page = await site.visit('/credits', { as: account, viewport, colorScheme });
      for (const path of paths) {
        // One pass loads each page afresh. The other moves within the app, which is much quicker.
        if (viewport === DESKTOP) expect((await page.goto(path))?.status(), path).toBe(200);
        else await moveTo(page, path);
        await settled(page);
        expect.soft(await page.getByRole('alert').allInnerTexts(), path).toEqual([]);
        expect.soft(await seriousAxeFindings(page), path).toEqual([]);
        expect.soft(await page.evaluate('document.documentElement.scrollWidth'), path).toBe(viewport.width);
        const ideLinks = await page.getByRole('link', { name: 'Open this query in the IDE' }).count();
        expect.soft(ideLinks, path).toBe(path === '/credits' ? 0 : 1);
      }
    },
  );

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
