import type { Locator, Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { signIn } from '../support/sign-in.ts';
import { LENGTHS, pagesOf, write } from './pages.ts';
import {
  button,
  downloaded,
  expectText,
  link,
  moveTo,
  postComment,
  remove,
  type Site,
  section,
  titlesIn,
  whollySettled,
} from './support.ts';

/** Each item by its words and its links. */
const itemsOf = (scope: Locator): Promise<string[]> =>
  scope
    .locator('li')
    .evaluateAll((all) =>
      all.map((item) => [item.textContent, ...[...item.querySelectorAll('a')].map(({ href }) => href)].join()),
    );

async function showMore(list: Locator): Promise<void> {
  const count = await list.locator('li').count();
  await button(list, 'Show more').click();
  await expect.poll(() => list.locator('li').count()).toBeGreaterThan(count);
  await expect.poll(() => list.locator('.show-more[aria-disabled=true]').count()).toBe(0);
}

async function expectQueue(page: Page, text: string): Promise<void> {
  await button(page, 'Queue').click();
  await expect.poll(() => page.getByRole('dialog').getByRole('heading').innerText()).toBe(text);
  await page.keyboard.press('Escape');
}

export function lists(site: Site): void {
  test('on every page, "Show more" adds only new items, and Back finds each list as it was', async () => {
    const { account, paths } = await pagesOf(site);
    const page = await site.visit('/credits', { as: account });
    const main = page.getByRole('main');
    const underWay = new Set();
    page.on('request', (request) => request.url().includes('/graphql') && underWay.add(request));
    page.on('requestfinished', (request) => underWay.delete(request));
    page.on('requestfailed', (request) => underWay.delete(request));
    const lengthened: string[] = [];
    for (const path of paths) {
      await moveTo(page, path);
      await whollySettled(page);
      const titles = await main.locator('section:has(button.show-more) h2').allInnerTexts();
      for (const title of titles) {
        const before = await itemsOf(section(page, title));
        await showMore(section(page, title));
        await whollySettled(page);
        const after = await itemsOf(section(page, title));
        expect.soft(after.slice(0, before.length), `${path} ${title}`).toEqual(before);
        expect.soft(new Set(after).size, `${path} ${title}`).toBe(after.length);
        lengthened.push(title);
      }
      if (titles.length === 0) continue;
      const all = await itemsOf(main);
      await moveTo(page, '/credits');
      await Promise.all([page.waitForRequest(/graphql/), page.goBack()]);
      await whollySettled(page);
      await expect.poll(() => underWay.size).toBe(0);
      expect.soft(await itemsOf(main), path).toEqual(all);
    }
    expect(lengthened).toEqual(
      expect.arrayContaining([
        'Top songs',
        'Songs',
        'On tour',
        'Comments',
        'The board',
        'Yours',
        'Pins',
        'Artists you follow',
        'Songs you like',
        'Your comments',
        'Your tags',
      ]),
    );
  });

  test('45 likes are 45 rows, each liked, and "Play all" queues them before they are loaded', async () => {
    const page = await site.visit('/profile', { as: (await pagesOf(site)).account });
    const likes = section(page, 'Songs you like');
    await button(likes, 'Play all').click();
    await expectQueue(page, `Song 1 of ${LENGTHS.likes}`);
    await button(likes, 'Pause all').click();
    await showMore(likes);
    await showMore(likes);
    await expect.poll(() => likes.getByRole('button', { pressed: true }).count()).toBe(LENGTHS.likes);
    expect([await likes.locator('li').count(), await button(likes, 'Show more').count()]).toEqual([LENGTHS.likes, 0]);
  });

  test('posting a comment and deleting it keep a long list whole', async () => {
    const { account, songId } = await pagesOf(site);
    const page = await site.visit(`/songs/${songId}`, { as: account });
    await whollySettled(page);
    const comments = section(page, 'Comments');
    await showMore(comments);
    const before = await itemsOf(comments);
    await postComment(page, 'One more');
    await expect.poll(() => page.getByLabel('Your comment').inputValue()).toBe('');
    await expect.poll(() => itemsOf(comments)).toEqual([expect.stringContaining('One more'), ...before]);
    await remove(button(comments, 'Delete this comment').first());
    await expect.poll(() => itemsOf(comments)).toEqual(before);
    await showMore(comments);
    expect(await comments.locator('li').count()).toBe(LENGTHS.comments);
  });

  test('a playlist shows a song added from its own page, and on Back what was removed elsewhere from a later page', async () => {
    const account = await signIn(site.stack);
    const ids = site.stack.simulator.data.songs
      .filter(({ album }) => site.stack.simulator.data.generated.includes(album.artist))
      .slice(0, 60)
      .map(({ id }) => id);
    const [{ id }] = await write(site, account, ['createPlaylist(title: "Long")']);
    await write(site, account, [`addSongsToPlaylist(playlistId: "${id}", songIds: [${ids}])`]);
    const page = await site.visit(`/playlists/${id}`, { as: account });
    await whollySettled(page);
    const songs = section(page, 'Songs');
    await showMore(songs);
    const titles = await titlesIn(songs);
    await button(songs, /^Add .* to a playlist$/)
      .first()
      .click();
    await button(page.getByRole('dialog'), /^Long/).click();
    await expect.poll(() => titlesIn(songs)).toEqual([...titles, titles[0]]);

    await link(page, 'Pins').click();
    const { data } = await site.stack.query(
      `{ playlist(id: "${id}") { entries(limit: 60) { id } } }`,
      {},
      account.headers,
    );
    await write(site, account, [`removeFromPlaylist(entryId: "${data.playlist.entries[55].id}")`]);
    await page.goBack();
    await expect.poll(() => titlesIn(songs)).toEqual([...titles.toSpliced(55, 1), titles[0]]);
  });

  test('a playlist of more than 200 plays and downloads whole, as does everything that its owner wrote', async () => {
    const { account, playlistId } = await pagesOf(site);
    const page = await site.visit(`/playlists/${playlistId}`, { as: account });
    await button(page, 'Play playlist').click();
    await expectQueue(page, `Song 1 of ${LENGTHS.entries}`);
    await button(page, 'Close the player').click();
    const lines = (await downloaded(button(page, 'Download as CSV'))).trimEnd().split('\r\n');
    expect(lines).toHaveLength(LENGTHS.entries + 1);
    expect(lines[1]).toContain(`1,"${(await titlesIn(section(page, 'Songs')))[0]}",`);

    await link(page, 'Your profile').click();
    // One page is refused as too many, and the download goes on from there.
    const json = { errors: [{ message: 'Slow down.', extensions: { code: 'RATE_LIMITED', retryAfterSeconds: 1 } }] };
    await page.route(/OwnPins/, (route) => route.fulfill({ json }), { times: 1 });
    const { profile, playlists, ...lists } = JSON.parse(await downloaded(button(page, 'Download your data')));
    expect(profile.email).toBe(account.email);
    for (const name of ['likes', 'follows', 'comments', 'tags', 'pins'])
      expect(lists[name], name).toHaveLength(LENGTHS[name]);
    expect(lists.comments.at(-1)).toMatchObject({ text: 'Note 0', song: { name: 'Detour (feat. Velvet Turbine)' } });
    expect([playlists.length, playlists[0].entries.length]).toEqual([LENGTHS.playlists, LENGTHS.entries]);
  });

  test('a discography is newest first if asked, and says when iTunes may have cut it', async () => {
    const page = await site.visit(site.artistPath('The Beatles'));
    await link(page, 'All albums').click();
    await link(page, 'Newest first').click();
    await page.waitForURL(/order=newest/);
    await expectText(section(page, 'Albums'), /\d{4} · /);
    const years = (await section(page, 'Albums').innerText()).match(/\d{4}(?= · )/g);
    expect(years.length).toBeGreaterThan(1);
    expect(years).toEqual(years.toSorted().reverse());
    expect(await page.getByText('at most 200').count()).toBe(0);
    await moveTo(page, `${site.artistPath('Pocket Metronome Ensemble')}/songs`);
    await page.getByText('at most 200').waitFor();
  });
}
