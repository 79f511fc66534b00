import { startPostgres } from '@backline/cli';
import { Connector } from '@backline/service/postgres';
import { startSimulator } from '@backline/simulator';
import { afterAll, describe, expect, it } from 'vitest';
import {
  allPages,
  artistRow,
  namesOf,
  openCatalog,
  openSimulated,
  page,
  range,
  rows,
  songRow,
  suggested,
} from './support.ts';

const [simulator, postgres] = await Promise.all([startSimulator(), startPostgres()]);
afterAll(() => Promise.all([simulator.close(), postgres.close()]));

let stores = 0;
const newStore = () => ({ DATABASE_URL: postgres.url, SAMPLE_DATA_ORIGIN: `http://store-${stores++}` });

/** A catalog that has seen these rows, in front of an iTunes whose search finds `found`. */
async function knowing(known, settings, found = []) {
  const catalog = await openCatalog(({ url }) => rows(...(url.pathname === '/search' ? found : known)), {
    ITUNES_RATE_PER_MINUTE: '1000',
    ...settings,
  });
  await catalog.query('{ song(id: 1) { id } }');
  return catalog;
}

const titled = (titles) => titles.map((trackName, index) => songRow(index + 1, { trackName, artistName: 'Someone' }));

describe.each([
  ['a store', newStore],
  ['no store', () => ({})],
])('with %s', (_name, settings) => {
  it('search finds what suggest does, though iTunes is stricter', async () => {
    const catalog = await openSimulated(simulator, { ...settings(), ITUNES_RATE_PER_MINUTE: '1000' });
    for (const text of ['AC/DC', 'Blink-182', 'Sigur Rós', 'Florence']) await page(catalog, { text });
    for (const text of ['acdc', 'blink182', 'agaetis byrjun', 'florence and the machine howl']) {
      const suggestions = await suggested(catalog, text);
      expect(suggestions).not.toEqual([]);
      expect(namesOf(await allPages(catalog, { text }))).toEqual(expect.arrayContaining(suggestions));
    }
  });

  it('words may be joined, split or mistyped, and Chinese written either way', async () => {
    const titles = [
      'Lantern Road',
      'Lighthouse 66',
      'Room 9',
      'Sum41',
      'Be Atomic',
      '燈下的飛蛾',
      '사랑의 노래',
      'Ночной поезд',
    ];
    const known = [...titled(titles), artistRow(60, { artistName: 'Tamander Kohlun' })];
    const catalog = await knowing(known, settings());
    const expected = {
      lanternroad: ['Lantern Road'],
      'someone lanternro': ['Lantern Road'],
      'lan tern road': ['Lantern Road'],
      'light house 6 6': ['Lighthouse 66'],
      room9: ['Room 9'],
      'sum 41': ['Sum41'],
      사랑의노래: ['사랑의 노래'],
      灯下的飞蛾: ['燈下的飛蛾'],
      飛蛾: ['燈下的飛蛾'],
      'tamandar kohlun': ['Tamander Kohlun'],
      'tamander kolun': ['Tamander Kohlun'],
      tammander: ['Tamander Kohlun'],
      'lantern raod': ['Lantern Road'],
      'начной поезд': ['Ночной поезд'],
      'tamandar kohlan': [],
      'room 8': [],
      toom: [],
      beat: [],
    };
    const [suggestions, results] = [{}, {}];
    for (const text of Object.keys(expected)) {
      suggestions[text] = await suggested(catalog, text);
      results[text] = namesOf((await page(catalog, { text })).nodes);
    }
    expect(suggestions).toEqual(expected);
    expect(results).toEqual(expected);
  });

  it('a wrong letter ranks after every exact match, of any kind', async () => {
    const known = [artistRow(60, { artistName: 'Tamander' }), ...titled(['Tamander', 'Song for Tamandar'])];
    const catalog = await knowing(known, settings());
    expect(await suggested(catalog, 'tamandar')).toEqual(['Song for Tamandar', 'Tamander', 'Tamander']);
    expect((await page(catalog, { text: 'tamandar' })).nodes[0].name).toBe('Song for Tamandar');
  });

  it('a number ranks before those that start with it, however many they are', async () => {
    const wanted = 'Nocturne No. 1 in B-Flat Minor';
    const known = titled([
      ...range(90, 10).map((number) => `Nocturne No. 1${number}, Op. 48 No. 2`),
      'Nocturne No. 13, Op. 48 No. 1',
      wanted,
    ]);
    const catalog = await knowing(known, settings(), known);
    for (const text of ['nocturne no 1', 'someone nocturne 1']) {
      expect((await suggested(catalog, text))[0]).toBe(wanted);
      expect((await page(catalog, { text })).nodes[0].name).toBe(wanted);
    }
  });

  it('an artist is offered from their songs, and search gives their own row', async () => {
    const catalog = await openSimulated(simulator, settings());
    await catalog.query('{ topSongs { id } }');
    catalog.spent();
    expect((await suggested(catalog, 'beat'))[0]).toBe('The Beatles');
    expect(catalog.spent()).toEqual([]);
    expect(await catalog.query('{ artists(name: "acdc") { name genre } }')).toEqual({
      data: { artists: [{ name: 'AC/DC', genre: 'Hard Rock' }] },
    });
  });
});

it('never offers a joint credit as an artist', async () => {
  const by = (id, artistName, slug) =>
    songRow(id, {
      artistId: id + 10,
      artistName,
      artistViewUrl: slug && `https://music.apple.com/us/artist/${slug}/${id + 10}?uo=4`,
    });
  const catalog = await knowing([
    by(1, 'Plum & Pear', 'plum-pear'),
    by(2, 'Plum & Quince', 'quince'),
    by(3, 'Plum Rós', 'plum-r%C3%B3s'),
    by(4, 'Plum feat. Fig'),
    by(5, 'Plum Tree'),
  ]);
  const { data } = await catalog.query('{ suggest(text: "plum", limit: 20) { ... on Artist { name } } }');
  expect(namesOf(data.suggest).filter(Boolean).sort()).toEqual(['Plum & Pear', 'Plum Rós', 'Plum Tree']);
});

it('finds rows under the terms that an earlier release gave them, and reindexes them at the next start', async () => {
  const settings = newStore();
  const first = await knowing(titled(['燈下', 'Lantern']), settings);
  await suggested(first, 'lantern');
  const client = await new Connector(postgres.url, {}).connect();
  await client.query(`
    update catalog.search_terms set title = '燈下', terms = '{燈,下,燈下}' where title = '灯下';
    update catalog.search_terms set terms = '{l,la,lan,lant,lante,lanter,lantern}' where title = 'lantern'`);
  await client.end();
  const find = (catalog) => Promise.all(['燈下', 'lant', '灯下', 'lantarn'].map((text) => suggested(catalog, text)));
  expect(await find(first)).toEqual([['燈下'], ['Lantern'], [], []]);

  const second = await openCatalog(() => rows(), settings);
  await expect.poll(() => find(second), { timeout: 10_000 }).toEqual([['燈下'], ['Lantern'], ['燈下'], ['Lantern']]);
});
