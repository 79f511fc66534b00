import { DAY, MINUTE } from '@backline/upstream';
import { describe, expect, it } from 'vitest';
import { DETAIL, openContent, passTime, song, trackRow } from './support.ts';

const TIMED = {
  text: 'Fold it twice',
  lines: [{ startMs: 1500, text: 'Fold it twice' }],
  instrumental: false,
  provider: 'LRCLIB',
};
const UNTIMED = { ...TIMED, lines: null };
const INSTRUMENTAL = { text: null, lines: null, instrumental: true, provider: 'LRCLIB' };
const SILENT = { instrumental: true, plainLyrics: null, syncedLyrics: null };

describe('a look-up by the store’s names', () => {
  it('is one call for both fields, in seconds, with no album and a named agent', async () => {
    const { ask, endpoints, queries, requests } = await openContent({ get: { body: trackRow() } });
    const response = await ask(`lyrics ${DETAIL}`, [song('Paper Boat', { durationMs: 199_600 })]);
    expect(response).toEqual({ data: { _entities: [{ lyrics: TIMED.text, lyricsDetail: TIMED }] } });
    expect(endpoints()).toEqual(['get']);
    expect(queries('get')).toEqual([{ track_name: 'Paper Boat', artist_name: 'The Weirs', duration: '200' }]);
    expect(requests('get')[0].headers['user-agent']).toMatch(/^Backline\/\d.* \(.+\)$/);
  });

  it.each([null, 0, 400, 3_601_000])('leaves out a duration of %s ms, which would be refused', async (durationMs) => {
    const { answer, queries } = await openContent({ get: { body: trackRow() } });
    expect(await answer('lyrics', song('Paper Boat', { durationMs }))).toBe(TIMED.text);
    expect(queries('get')[0]).not.toHaveProperty('duration');
  });

  it('makes the text from the timed lines when only they are given', async () => {
    const { answer } = await openContent({ get: { body: trackRow({ plainLyrics: null }) } });
    expect(await answer(DETAIL)).toEqual(TIMED);
  });

  it('goes on past a row that has no words and is no instrumental', async () => {
    const { answer, endpoints } = await openContent({ get: { body: trackRow({ ...SILENT, instrumental: false }) } });
    expect(await answer(DETAIL)).toBeNull();
    expect(endpoints()).toEqual(['get', 'search', 'ovh']);
  });

  it('takes the miss in the documentation’s form too', async () => {
    const { answer } = await openContent({ get: { status: 404, body: { code: 404, name: 'TrackNotFound' } } });
    expect(await answer('lyrics')).toBeNull();
  });

  it('retries when the server is overloaded', async () => {
    const responses = [{ status: 503, body: { name: 'ServerOverloaded' } }, { body: trackRow() }];
    const { ask } = await openContent({ get: () => responses.shift() });
    expect(await ask('lyrics')).toEqual({ data: { _entities: [{ lyrics: TIMED.text }] } });
  });

  it('is not repeated for the same names in another case', async () => {
    const { answer, endpoints } = await openContent({ get: { body: trackRow() } });
    await answer('lyrics');
    expect(await answer('lyrics', song(' PAPER  boat', { id: '2', credit: 'the weirs' }))).toBe(TIMED.text);
    expect(endpoints()).toEqual(['get']);
  });
});

describe('an answer that lacks words or timings', () => {
  const untimed = trackRow({ syncedLyrics: null });

  it.each([
    ['a false instrumental', trackRow(SILENT), [trackRow(), trackRow(), trackRow()], TIMED],
    ['a placeholder', trackRow({ plainLyrics: '[Instrumental]', syncedLyrics: null }), [trackRow()], TIMED],
    ['a note for words', trackRow({ plainLyrics: null, syncedLyrics: '[00:00.00] ♪' }), [trackRow()], TIMED],
    ['a true instrumental', trackRow(SILENT), [trackRow(SILENT), trackRow({ duration: 320 })], INSTRUMENTAL],
    ['words alone', untimed, [trackRow()], TIMED],
    ['words whose only timings are for another length', untimed, [trackRow({ duration: 230 })], UNTIMED],
    ['words that a search does not find', untimed, [], UNTIMED],
  ])('is weighed against one search: %s', async (_case, given, rows, expected) => {
    const { answer, endpoints } = await openContent({ get: { body: given }, search: { body: rows } });
    expect(await answer(DETAIL)).toEqual(expected);
    passTime(6 * DAY);
    expect(await answer(DETAIL)).toEqual(expected);
    expect(endpoints()).toEqual(['get', 'search']);
  });

  it('stands with a warning while the search fails, and no longer', async () => {
    const { ask, answer, responses } = await openContent({ get: { body: trackRow(SILENT) }, search: { status: 400 } });
    expect(await ask(DETAIL)).toEqual({
      data: { _entities: [{ lyricsDetail: INSTRUMENTAL }] },
      extensions: { warnings: [{ code: 'UPSTREAM_UNAVAILABLE', upstream: 'lrclib' }] },
    });
    responses.search = { body: [trackRow()] };
    expect(await answer(DETAIL)).toEqual(TIMED);
  });
});

describe('a song filed under one of its artists', () => {
  const trio = song('Paper Boat', { credit: 'The Weirs, Ann & Bo' });

  it.each([
    ['the last of them', trio, 200, TIMED, ['The Weirs', 'Ann', 'Bo']],
    [
      'one joined in another language',
      song('Paper Boat', { credit: 'Ann y Bo' }),
      200,
      TIMED,
      ['Ann y Bo', 'Ann', 'Bo'],
    ],
    ['a guest in its title', song('Paper Boat (feat. Bo)'), 200, TIMED, ['The Weirs', 'Bo']],
    ['but not at another length', trio, 210, null, ['The Weirs', 'Ann', 'Bo']],
    ['nor with no length to compare', { ...trio, durationMs: null }, 200, null, ['The Weirs', 'Ann', 'Bo']],
  ])('is found under %s', async (_case, wanted, duration, expected, searched) => {
    const search = ({ url }) => ({
      body: url.searchParams.get('artist_name') === 'Bo' ? [trackRow({ artistName: 'Bo', duration })] : [],
    });
    const { answer, queries } = await openContent({ search });
    expect(await answer(DETAIL, wanted)).toEqual(expected);
    expect(queries('search').map((query) => query.artist_name)).toEqual(searched);
  });

  it('finds a song that is filed under the last of many artists', async () => {
    const search = ({ url }) => ({
      body: url.searchParams.has('artist_name') ? [] : [trackRow({ artistName: 'Flo' })],
    });
    const { answer, queries } = await openContent({ search });
    expect(await answer('lyrics', song('Paper Boat', { credit: 'Ann, Bo, Cy, Di, Ed & Flo' }))).toBe(TIMED.text);
    expect(queries('search').map((query) => query.artist_name)).toEqual(['Ann', 'Bo', 'Cy', 'Di', undefined]);
  });
});

describe('LRCLIB’s rules', () => {
  it.each([
    [undefined, 45],
    ['ops@example.com', 90],
  ])('with CONTACT %s allow %i calls a minute, 200 ms apart', async (CONTACT, rate) => {
    const { ask, runtime } = await openContent(
      { get: { body: trackRow() } },
      { CONTACT, LRCLIB_RATE_PER_MINUTE: undefined },
    );
    const askedAt = Date.now();
    await ask('lyrics', [song(), song('Paper Boat', { durationMs: 201_000 })]);
    expect(Date.now() - askedAt).toBeGreaterThanOrEqual(200);
    expect(await runtime.metrics.registry.metrics()).toMatch(new RegExp(`budget_left\\{.*"lrclib".*\\} ${rate - 2}\n`));
  });
});

describe('choosing among search results', () => {
  const named = (trackName, rest) => trackRow({ trackName, ...rest });
  const duet = song('Paper Boat', { credit: 'The Weirs & Ann' });

  it.each([
    ['a new mix of the same length keeps the timings', song('Paper Boat (2019 Mix)'), [trackRow()], TIMED],
    ['a shorter edit loses them', song('Paper Boat (Radio Edit)', { durationMs: 170_000 }), [trackRow()], UNTIMED],
    ['a live take loses them even at the same length', song('Paper Boat (Live)'), [trackRow()], UNTIMED],
    ['an amended version keeps them', song('Paper Boat (Amended Version)'), [trackRow()], TIMED],
    ['a live cut has the words', song('Paper Boat [Live Cut]'), [trackRow()], UNTIMED],
    ['a remix has the words alone', song('Paper Boat (Ann Remix)'), [trackRow()], UNTIMED],
    [
      'a live take prefers its own upload',
      song('Paper Boat (Live at the Pier)'),
      [trackRow({ plainLyrics: 'Studio' }), named('Paper Boat - Live')],
      TIMED,
    ],
    ['the original does not take a remix’s words', song(), [named('Paper Boat (Ann Remix)')], null],
    ['a duet is found under its first artist', duet, [trackRow()], TIMED],
    ['but not at quite another length', duet, [trackRow({ duration: 300 })], null],
    ['a cover is not taken', song(), [trackRow({ artistName: 'Campfire Covers' })], null],
    ['nor is a longer title', song(), [named('Paper Boat Race'), named('Paper Boat (Reprise)')], null],
    ['part 2 is not part 1', song('Paper Boat (Part 2)'), [trackRow(), named('Paper Boat (Part 1)')], null],
    ['a translation is not the original', song('Paper Boat (Spanish Version)'), [trackRow()], null],
    ['one non-Latin title is not another', song('光'), [named('道')], null],
    [
      'a non-Latin title is found',
      song('光 (2018 Remaster)'),
      [named('道', { plainLyrics: 'No' }), named('光')],
      TIMED,
    ],
    ['karaoke does not get the sung words', song('Paper Boat (Karaoke Version)'), [trackRow()], null],
    [
      'an instrumental version is marked as one',
      song('Paper Boat (Instrumental)'),
      [trackRow(), named('Paper Boat - Instrumental Version', { ...SILENT, duration: 210 })],
      INSTRUMENTAL,
    ],
    [
      'junk lengths and false instrumentals lose to the real upload',
      song(),
      [trackRow({ duration: 1, plainLyrics: 'Junk' }), trackRow(SILENT), trackRow({ syncedLyrics: null }), trackRow()],
      TIMED,
    ],
    ['an instrumental of another length is not believed', song(), [trackRow({ ...SILENT, duration: 90 })], null],
    ['an "Intro" of another length is another track', song('Intro'), [named('Intro', { duration: 190 })], null],
    ['an "Intro" of the same length is this one', song('Intro'), [named('Intro')], TIMED],
  ])('%s', async (_rule, wanted, rows, expected) => {
    const { answer } = await openContent({ search: { body: rows } });
    expect(await answer(DETAIL, wanted)).toEqual(expected);
  });

  it('searches once, by the bare title and the first artist, for all versions of a song', async () => {
    const { ask, queries } = await openContent({ search: { body: [trackRow()] } });
    const { data } = await ask('lyrics', [duet, song('Paper Boat - Remastered 2009'), song('Paper Boat (feat. Bo)')]);
    expect(data._entities).toEqual(Array(3).fill({ lyrics: TIMED.text }));
    expect(queries('search')).toEqual([{ track_name: 'Paper Boat', artist_name: 'The Weirs' }]);
  });

  it('keeps what a search found for as long as a direct hit', async () => {
    const { answer, endpoints } = await openContent({ search: { body: [trackRow()] } });
    await answer('lyrics');
    passTime(7 * DAY - MINUTE);
    expect(await answer('lyrics')).toBe(TIMED.text);
    expect(endpoints()).toEqual(['get', 'search']);
  });

  it('drops and logs a bad row, and uses the rest', async () => {
    const { answer, runtime } = await openContent({ search: { body: [{ trackName: 7 }, trackRow()] } });
    expect(await answer(DETAIL)).toEqual(TIMED);
    expect(runtime.logs).toMatchObject([{ event: 'row-dropped', upstream: 'lrclib' }]);
  });
});
