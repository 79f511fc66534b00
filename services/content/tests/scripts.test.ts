import { expect, it } from 'vitest';
import { openContent, song, trackRow } from './support.ts';

const WORDS = 'Fold it twice';

/** Like LRCLIB's, it finds only rows that hold each term character for character. */
const searching =
  (...rows) =>
  ({ url: { searchParams: query } }) => ({
    body: rows.filter((row) =>
      ['track', 'artist', 'album'].every((name) =>
        (row[`${name}Name`] ?? '').includes(query.get(`${name}_name`) ?? ''),
      ),
    ),
  });

const kettle = { trackName: '窓辺のやかん', artistName: '星見澪', albumName: 'Kitchen' };

it.each([
  ['the same album and length', {}, WORDS],
  ['another album', { albumName: 'Kitchen Covers' }, null],
  ['another length', { duration: 206 }, null],
  ['another name in the same script', { artistName: 'Rin Asano' }, null],
])('takes a credit that it cannot compare only with %s', async (_case, changes, lyrics) => {
  const { answer } = await openContent({ search: searching(trackRow({ ...kettle, ...changes })) });
  const wanted = song('窓辺のやかん', { credit: 'Mio Hoshimi', album: 'Kitchen - EP' });
  expect([await answer('lyrics', wanted), await answer('lyrics', wanted)]).toEqual([lyrics, lyrics]);
});

it.each([
  [
    { name: '燈下的飛蛾', credit: '陳夜行' },
    { trackName: '灯下的飞蛾', artistName: '陈夜行' },
  ],
  [
    { name: '灯下的飞蛾', credit: '陈夜行' },
    { trackName: '燈下的飛蛾', artistName: '陳夜行' },
  ],
  [
    { name: '燈下的飛蛾', credit: '陳夜行' },
    { trackName: '灯下的飞蛾', artistName: '陳夜行' },
  ],
  [
    { name: 'Moth', credit: '陳夜行' },
    { trackName: 'Moth', artistName: '陈夜行' },
  ],
  [
    { name: 'Kettle', credit: '星見澪', album: 'Kitchen' },
    { ...kettle, trackName: 'Kettle', artistName: 'Mio Hoshimi' },
  ],
  [{ name: '紙の舟', credit: 'ザ・ウィアーズ', defaultName: 'Paper Boat', defaultCredit: 'The Weirs' }, {}],
  [{ name: '窓辺のやかん', credit: '星見澪', defaultName: 'Kettle', defaultCredit: 'Mio Hoshimi' }, kettle],
])('finds the words and the tab of %o', async (names, row) => {
  const { trackName: title, artistName: artist } = trackRow(row);
  const { answer } = await openContent({
    search: searching(trackRow(row)),
    songs: { body: [{ songId: 7, title, artist }] },
  });
  const wanted = song(names.name, names);
  expect(await answer('lyrics', wanted)).toBe(WORDS);
  // A tab has no album or length to vouch for a name in another script.
  expect(await answer('tablature { hasChords }', wanted)).toEqual(names.album ? null : { hasChords: false });
});

it('looks for a Latin title under a name in another script only when no other source has it', async () => {
  const wanted = song('Kettle', { credit: 'Mio Hoshimi', album: 'Kitchen' });
  const search = searching(trackRow({ ...kettle, trackName: 'Kettle' }));
  const [alone, backed] = [
    await openContent({ search }),
    await openContent({ search, ovh: { body: { lyrics: 'Hum' } } }),
  ];
  expect([await alone.answer('lyrics', wanted), alone.endpoints()]).toEqual([
    WORDS,
    ['get', 'search', 'ovh', 'search'],
  ]);
  expect([await backed.answer('lyrics', wanted), backed.endpoints()]).toEqual(['Hum', ['get', 'search', 'ovh']]);
});
