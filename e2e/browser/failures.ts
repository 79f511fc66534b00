import { afterEach, expect, onTestFinished, test } from 'vitest';
import { signIn } from '../support/sign-in.ts';
import { ADMIN_EMAIL, button, expectText, link, type Site, section, seriousAxeFindings, titlesIn } from './support.ts';

export function failures(site: Site): void {
  afterEach(() => site.stack.simulator.clearFaults());

  test('slow lyrics hold up nothing else', async () => {
    const release = site.stack.simulator.hold('lrclib');
    onTestFinished(release);
    const page = await site.visit(`/songs/${site.songId('Aliens Exist')}`);
    await link(page, '0 likes').waitFor();
    await page.getByRole('link', { name: /Songsterr/ }).waitFor();
    await expectText(section(page, 'Lyrics'), 'Loading lyrics');
    release();
    await expectText(section(page, 'Lyrics'), 'From LRCLIB');
  });

  test('a weather provider that hangs is never read as a place with no weather', async () => {
    await site.stack.simulator.setFault('open-meteo', 'no-answer');
    const page = await site.visit(site.artistPath('Tape Garden'));
    const tour = section(page, 'On tour');
    await expectText(tour, 'Loading the weather');
    await expectText(tour, /Could not load the weather.*Open-Meteo is not answering.*Weather unavailable/s);
    expect(await tour.innerText()).not.toContain('No weather');
  });

  test('with the weather service down every concert shows, and the weather comes back by itself', async () => {
    await site.stack.stop('weather');
    const page = await site.visit(site.artistPath('Metro Cipher'));
    const tour = section(page, 'On tour');
    const concerts = tour.getByRole('listitem');
    await expectText(tour.getByRole('alert'), 'Could not load the weather');
    await expectText(concerts.first(), /Weather unavailable.*Tickets/s);
    const count = await concerts.count();
    expect(await section(page, 'Songs').getByRole('listitem').count()).toBeGreaterThan(0);
    expect(await seriousAxeFindings(page)).toEqual([]);

    await site.stack.start('weather');
    await expectText(concerts.first(), /\d°C/);
    expect(await concerts.count()).toBe(count);
    expect(await tour.getByRole('alert').count()).toBe(0);
  });

  test('with the community service down a song still shows, and the rest comes back by itself', async () => {
    const songId = site.songId('First Date');
    const account = await signIn(site.stack);
    await site.stack.stop('community');
    const page = await site.visit(`/songs/${songId}`, { as: account });
    await expectText(section(page, 'Lyrics'), 'From LRCLIB');
    await expectText(section(page, 'Comments'), 'Could not load comments');
    await expectText(section(page, 'Listeners'), 'Could not load likes and tags');
    const board = section(await site.visit('/pins'), 'The board');
    await expectText(board, 'Could not load pins');
    expect(await board.innerText()).not.toMatch(/Nothing is pinned|Show more/);

    await site.stack.start('community');
    await site.stack.query(
      `mutation { addComment(songId: ${songId}, comment: { text: "Back" }) { id } }`,
      {},
      account.headers,
    );
    await expectText(section(page, 'Comments').getByRole('listitem'), 'Back');
    await page.getByLabel('Your comment').waitFor();
    await button(page, '0 likes').waitFor();
  });

  test('one provider’s failure is a calm note above the other’s concerts, and only admins are told of refused keys', async () => {
    const { simulator } = site.stack;
    await simulator.setFault('bandsintown', 403);
    const page = await site.visit(site.artistPath('Sigur Rós'));
    const tour = section(page, 'On tour');
    await expectText(tour, /waiting to hear from Bandsintown.*°C/s);
    expect(await page.getByRole('alert').count()).toBe(0);

    await simulator.setFault('ticketmaster', { status: 401, body: '{"fault":{"faultstring":"Invalid ApiKey"}}' });
    await page.goto(site.artistPath('宇多田ヒカル'));
    await expectText(tour, 'not set up to show concerts');
    expect(await tour.innerText()).not.toMatch(/_/);
    expect(await page.getByRole('alert').count()).toBe(0);
    const admin = await site.visit(page.url(), { as: await signIn(site.stack, ADMIN_EMAIL) });
    await expectText(section(admin, 'On tour'), /BANDSINTOWN_APP_ID|TICKETMASTER_API_KEY/);
  });

  test('while the catalog fails, likes and playlists are not shown as lost, and a wait retries by itself', async () => {
    const account = await signIn(site.stack);
    const { data } = await site.stack.query(
      `mutation {
        setLike(songId: ${site.songId('Brushes')}, like: ADD) { id }
        createRandomizedPlaylist(title: "Kept", about: "Rock", size: 2) { id }
      }`,
      {},
      account.headers,
    );
    // The gateway would go on showing any of these songs that an earlier test left in its cache.
    await site.stack.stop('gateway');
    await site.stack.start('gateway');
    await site.stack.stop('catalog');
    const page = await site.visit('/profile', { as: account });
    await expectText(section(page, 'Songs you like'), /Could not load all of your likes.*Still saved/s);

    await page.goto(`/playlists/${data.createRandomizedPlaylist.id}`);
    const songs = section(page, 'Songs');
    await expectText(songs, /Trying again in \d s.*Still saved.*Still saved/s);
    expect(await button(songs, /^Remove/).count()).toBe(0);
    await site.stack.start('catalog');
    await expect.poll(() => titlesIn(songs)).toHaveLength(2);
    await expect.poll(() => page.getByRole('alert').count()).toBe(0);
  });

  test('an album that iTunes has not yet listed is not blamed on the store, and fills in by itself', async () => {
    // Any search on the shared stack may have stored the whole album.
    const stack = await site.openAnother({ simulator: { generatedArtists: 1 } });
    const { simulator } = stack;
    const { album, id } = simulator.data.songs.find(({ album }) => simulator.data.generated.includes(album.artist));
    await stack.query(`{ song(id: ${id}) { name } album(id: ${album.id}) { name } }`);
    await simulator.setFault('itunes', 503);
    const page = await site.visit(`/albums/${album.id}`, { stack });
    await expectText(page.getByRole('main'), /waiting to hear from iTunes.*the rest will show when iTunes answers/s);
    await simulator.clearFaults();
    await expect.poll(() => page.locator('.note').count()).toBe(0);
    expect(await titlesIn(section(page, 'Songs'))).toHaveLength(6);
  });

  test('a failed search is never shown, or remembered, as one that found nothing', async () => {
    await site.stack.stop('catalog');
    const page = await site.visit('/search?q=moth');
    await expectText(page.getByRole('alert'), 'Could not load results');
    expect(await page.getByRole('main').innerText()).not.toMatch(/Nothing matches|Show more/);

    await page.getByRole('link', { name: 'Pins' }).click();
    await site.stack.start('catalog');
    await page.goBack();
    await expectText(section(page, 'Songs'), 'Moth Radio');
  });
}
