import { gzipSync } from 'node:zlib';
import type { Response } from 'playwright-core';
import { expect, test } from 'vitest';
import { signIn } from '../support/sign-in.ts';
import {
  button,
  expectText,
  hasFocus,
  link,
  PHONE,
  recordQueries,
  type Site,
  scrollTop,
  searchBox,
  section,
  seriousAxeFindings,
  settled,
  titlesIn,
  whollySettled,
} from './support.ts';

const FIRST_CONCERT = `{ artists(name: "Blink-182", limit: 1) { events(limit: 12) {
  date time venue { name } tickets { url }
  weather { condition C: temperature(unit: C) { high } F: temperature(unit: F) { high } }
} } }`;

export function music(site: Site): void {
  test('a new install opens on the charts, says that it is sample data, and needs under 200 KB of script', async () => {
    const scripts: Response[] = [];
    const page = await site.visit('/', {
      prepare: (blank) => blank.on('response', (script) => script.url().endsWith('.js') && scripts.push(script)),
    });
    await settled(page);

    await expectText(page.getByRole('banner'), 'Sample data');
    const { topSongs } = (await site.stack.query('{ topSongs(limit: 10) { name } }')).data;
    expect(await titlesIn(section(page, 'Top songs'))).toEqual(topSongs.map(({ name }) => name));
    expect(await section(page, 'Top albums').locator('img').count()).toBe(12);
    const sizes = await Promise.all(scripts.map(async (script) => gzipSync(await script.body()).length));
    expect(sizes.length).toBeGreaterThan(0);
    expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(200_000);
  });

  test('the keyboard alone goes from a search to an artist to the weather at each concert', async () => {
    const sent = [];
    const page = await site.visit('/', {
      // Far from every venue, where a date that was taken for an instant would fall on another day.
      timezoneId: 'Pacific/Pago_Pago',
      prepare: recordQueries(sent),
    });
    const tabTo = async (selector: string): Promise<void> => {
      await page.locator(selector).first().waitFor();
      for (let presses = 0; (await page.locator(`${selector}:focus`).count()) === 0; presses += 1) {
        expect(presses).toBeLessThan(15);
        await page.keyboard.press('Tab');
      }
    };

    await tabTo('input[type=search]');
    await page.keyboard.type('blink-182');
    await page.keyboard.press('Enter');
    await section(page, 'Top result').waitFor();
    expect(await page.evaluate('getComputedStyle(document.activeElement).outlineStyle')).toBe('none');
    await tabTo('a[href^="/artists/"]');
    await page.keyboard.press('Enter');
    await page.getByRole('img', { name: /^Highs and lows at 12 concerts/ }).waitFor();

    expect(sent.filter(({ name }) => name.endsWith('Page'))).toMatchObject([
      { name: 'HomePage' },
      { name: 'SearchPage', variables: { text: 'blink-182', kinds: ['ARTIST', 'SONG', 'ALBUM'] } },
      { name: 'ArtistPage' },
    ]);
    expect(await page.title()).toBe('Blink-182 · Backline');
    const { events } = (await site.stack.query(FIRST_CONCERT)).data.artists[0];
    const [{ date, time, venue, tickets, weather }] = events;
    const concerts = page.getByRole('list', { name: 'Concerts' }).getByRole('listitem');
    expect(await concerts.count()).toBe(events.length);
    const text = await concerts.first().innerText();
    for (const fact of [venue.name, time, weather.condition, `${weather.C.high}°C`, 'Forecast']) {
      expect(text).toContain(fact);
    }
    expect(text).toMatch(new RegExp(`, ${Number(date.slice(8))} \\w+ ${date.slice(0, 4)}`));
    expect(await concerts.first().getByRole('link').getAttribute('href')).toBe(tickets.url);
    await expectText(concerts.last(), 'That day last year');
    await section(page, 'On tour').getByRole('link', { name: 'Open-Meteo.com' }).waitFor();

    await button(page, '°F').press('Enter');
    await expectText(concerts.first(), `${weather.F.high}°F`);
    await page.reload();
    await expectText(concerts.first(), `${weather.F.high}°F`);
  });

  test('typing suggests what the catalog knows, with no call to iTunes, and the keys choose one', async () => {
    await site.stack.query('{ artists(name: "Moth Radio") { id } }');
    await expect
      .poll(async () => (await site.stack.query('{ suggest(text: "moth ra") { __typename } }')).data.suggest)
      .not.toEqual([]);
    const page = await site.visit('/credits');
    const calls = site.stack.simulator.calls('itunes');
    await searchBox(page).fill('moth rad');
    await expectText(page.getByRole('listbox').getByRole('option').first(), /Moth Radio\s+Artist/);
    expect(site.stack.simulator.calls('itunes')).toBe(calls);
    await page.keyboard.press('ArrowDown');
    expect(await seriousAxeFindings(page)).toEqual([]);
    await page.keyboard.press('Enter');
    await page.waitForURL(site.artistPath('Moth Radio'));
  });

  test('"acdc" suggests the artist, and finds them on Enter', async () => {
    await site.stack.query('{ songs(name: "AC/DC") { id } }');
    await expect
      .poll(async () => (await site.stack.query('{ suggest(text: "acd") { __typename } }')).data.suggest)
      .not.toEqual([]);
    const page = await site.visit('/credits');
    await searchBox(page).fill('acdc');
    await expectText(page.getByRole('listbox').getByRole('option').first(), /AC\/DC\s+Artist/);
    await page.keyboard.press('Enter');
    await expectText(section(page, 'Top result'), /AC\/DC\s+Artist/);
  });

  test('related artists are asked for only when scrolled to, and each name of a joint credit has its own link', async () => {
    const sent = [];
    const page = await site.visit(site.artistPath('The Paper Lighthouses'), { prepare: recordQueries(sent) });
    await settled(page);
    expect(sent.map(({ name }) => name)).not.toContain('Related');
    await whollySettled(page);
    await expectText(section(page, 'Related artists'), 'From ListenBrainz');
    expect(await section(page, 'Related artists').locator('a[href^="/artists/"]').count()).toBeGreaterThan(0);

    await page.goto(`/songs/${site.songId('Ferry Home')}`);
    await link(page, 'The Paper Lighthouses').waitFor();
    const addresses = await Promise.all(
      ['The Paper Lighthouses', 'Marigold Arcade'].map((name) => link(page, name).getAttribute('href')),
    );
    expect(addresses).toEqual(['/search?q=The+Paper+Lighthouses', site.artistPath('Marigold Arcade')]);
  });

  test('a kind of result is paged, going back finds the pages, and the next search drops the filter', async () => {
    const page = await site.visit('/search?q=the');
    const songs = section(page, 'Songs').getByRole('listitem');
    await link(page, 'All songs').click();
    await button(page, 'Show more').click();
    await expect.poll(() => songs.count()).toBe(72);
    expect(await hasFocus(songs.nth(36).getByRole('link').first())).toBe(true);

    await link(page, 'Podcasts').click();
    await section(page, 'Podcasts').waitFor();
    await page.goBack();
    await expect.poll(() => songs.count()).toBe(72);
    await searchBox(page).fill('brook');
    await page.keyboard.press('Enter');
    await expectText(section(page, 'Top result'), /^Top result\s+Brook\s+Artist/);
  });

  test('an artist has a credited picture and a biography, and #tour and Back keep their place', async () => {
    const page = await site.visit(`${site.artistPath('Blink-182')}#tour`);
    const tourTop = async () => Math.round((await section(page, 'On tour').boundingBox())?.y ?? -1);
    await expectText(section(page, 'About'), /Blink-182.*From Wikipedia in English, under CC BY-SA/s);
    await expectText(page.getByText(/^Photo:/), /Photo: \S/);
    await settled(page);
    await expect.poll(tourTop).toBe(16);

    const album = section(page, 'Albums').getByRole('list').getByRole('link').first();
    await page.keyboard.press('Shift');
    await album.scrollIntoViewIfNeeded();
    const position = await scrollTop(page);
    expect(position).toBeGreaterThan(200);
    await album.click();
    await button(page, 'Play album').waitFor();
    expect(await scrollTop(page)).toBe(0);
    await page.goBack();
    await expect.poll(() => scrollTop(page)).toBe(position);
  });

  test('an album heads its discs, marks an explicit edition, and says when it is incomplete', async () => {
    const { data } = await site.stack.query(
      `{ artistsByIds(ids: ${JSON.stringify(['Brook', 'Christophe Brook'].map((name) => site.artistId(name)))}) {
        albums { id name isComplete }
      } }`,
    );
    const [brook, christophe] = data.artistsByIds.map(({ albums }) => albums);
    const page = await site.visit(`/albums/${brook.find(({ name }) => name === 'Upstream, Downstream').id}`);
    await expect.poll(() => page.locator('h3').allTextContents()).toEqual(['Disc 1', 'Disc 2']);
    expect(await page.getByText('not the whole album').count()).toBe(0);

    await page.goto(`/albums/${christophe.find(({ isComplete }) => !isComplete).id}`);
    await page.getByText('not the whole album').waitFor();
    await page.goto(site.artistPath('Tenants Union'));
    const editions = section(page, 'Albums').getByRole('listitem').filter({ hasText: 'Short Fuse' });
    await expect.poll(() => editions.count()).toBe(2);
    expect(await editions.getByRole('img', { name: 'Explicit' }).count()).toBe(1);
  });

  test('a song’s page is one operation, and a phone has the like button on its first screen', async () => {
    const sent = [];
    const options = { as: await signIn(site.stack), viewport: PHONE, prepare: recordQueries(sent) };
    const page = await site.visit(`/songs/${site.songId('All the Small Things')}`, options);
    await expectText(section(page, 'Lyrics'), 'From LRCLIB');
    const { y, height } = await button(page, '0 likes').boundingBox();
    expect(y + height).toBeLessThan(PHONE.height);
    // The first two are the reads that follow subscribing, for what was written in between.
    await expect
      .poll(() => sent.map(({ name }) => name).sort())
      .toEqual(['Comments', 'CurrentTags', 'SongPage', 'Storefronts', 'Viewer']);
  });

  test('views with nothing to show say so', async () => {
    const page = await site.visit('/search?q=zzzzqq');
    await expectText(page.getByRole('main'), 'Nothing matches');
    await page.goto(site.artistPath('Slow Loris Orchestra'));
    await expectText(section(page, 'On tour'), 'No concerts are announced');
    await page.goto(`/songs/${site.songId('Dead Air')}`);
    await expectText(section(page, 'Lyrics'), 'No lyrics were found');
    await page.getByRole('link', { name: 'Search Songsterr' }).waitFor();
    await page.goto('/albums/1');
    await expectText(page.locator('h1'), 'No such album');
  });
}
