import { startSimulator } from '@backline/simulator';
import { afterAll, expect, it } from 'vitest';
import { openCatalog, openSimulated, rows, THROTTLED } from './support.ts';

const simulator = await startSimulator();
afterAll(() => simulator.close());

const { data } = simulator;
const IN_JAPAN = { 'backline-storefront': 'jp' };
const mio = String(data.artistNamed('Mio Hoshimi').id);
const song = (name) => ({ __typename: 'Song', id: String(data.songNamed(name).id) });
const open = (more) => openSimulated(simulator, { ITUNES_COUNTRIES: 'gb, JP,US', ...more });
const countriesAsked = () => simulator.requests('itunes').map(({ query }) => query.country);

it('serves two storefronts at once, each with its own names, and says that the answer varies', async () => {
  const { request } = await open();
  const query = `{ artist(id: ${mio}) { name albums(limit: 1) { name } } }`;
  const [us, japan] = await Promise.all([request(query), request(query, {}, IN_JAPAN)]);
  expect(us.body.data.artist).toEqual({ name: 'Mio Hoshimi', albums: [{ name: 'Kitchen Constellations' }] });
  expect(japan.body.data.artist).toEqual({ name: '星見澪', albums: [{ name: '台所の星座' }] });
  for (const { headers } of [us, japan]) expect(headers.vary).toMatch(/backline-storefront/);
});

it('searches, suggests and reads the chart in the storefront', async () => {
  const { query } = await open();
  const found = await query('{ artists(name: "星見澪") { id } topSongs(limit: 100) { credit } }', {}, IN_JAPAN);
  expect(found.data.artists).toEqual([{ id: mio }]);
  expect(found.data.topSongs).toContainEqual({ credit: 'ビートルズ' });
  expect(simulator.requests('apple-charts')[0].path).toContain('/jp/');
  const suggest = '{ suggest(text: "星見澪", limit: 1) { __typename } }';
  expect((await query(suggest, {}, IN_JAPAN)).data.suggest).toHaveLength(1);
  expect((await query(suggest)).data.suggest).toEqual([]);
});

it('refuses a storefront that is not listed, and still lists those that are', async () => {
  const { query, spent } = await open();
  expect(await query(`{ storefronts artist(id: ${mio}) { name } }`, {}, { 'backline-storefront': 'FR' })).toMatchObject(
    {
      data: { storefronts: ['US', 'GB', 'JP'], artist: null },
      errors: [
        {
          message: 'The header Backline-Storefront must be one of the storefronts served here: US, GB, JP.',
          extensions: { code: 'BAD_USER_INPUT' },
        },
      ],
    },
  );
  expect(spent()).toEqual([]);
});

it('refuses to start with a code that is no storefront', async () => {
  await expect(openCatalog(() => rows(), { ITUNES_COUNTRIES: 'JP,Japan' })).rejects.toThrow(
    'The setting ITUNES_COUNTRIES must be two-letter country codes, such as JP,GB.',
  );
});

it('spends one budget on them all', async () => {
  const { query } = await open({ ITUNES_RATE_PER_MINUTE: '1' });
  await query('{ songs(name: "sun") { id } }');
  expect((await query('{ songs(name: "sun") { id } }', {}, IN_JAPAN)).errors).toMatchObject([
    { extensions: THROTTLED[0] },
  ]);
});

it('shows a song that the storefront lacks, with its album, from one that has it', async () => {
  const { entities } = await open();
  const selection = '... on Song { name artist { name } release { songs { name } } }';
  expect((await entities(selection, [song('Airmail Kettle')], IN_JAPAN)).data._entities).toEqual([
    { name: 'Airmail Kettle', artist: { name: '星見澪' }, release: { songs: [{ name: 'Airmail Kettle' }] } },
  ]);
  const { data: found } = await entities('... on Song { name }', [song('夜ふかし'), { __typename: 'Song', id: '7' }]);
  expect(found._entities).toEqual([{ name: '夜ふかし' }, null]);
});

it('asks no storefront in vain for a song that another has already shown', async () => {
  const { entities } = await open();
  await entities('... on Song { name }', [song('夜ふかし')], IN_JAPAN);
  await entities('... on Song { name }', [song('夜ふかし')]);
  expect(countriesAsked()).toEqual(['JP', 'US']);
});

it("gives other subgraphs the default storefront's names, or with iTunes down the request's own", async () => {
  const { entities } = await open();
  const artist = await entities('... on Artist { id defaultName }', [{ __typename: 'Artist', id: mio }], IN_JAPAN);
  expect([artist.data._entities[0].defaultName, countriesAsked()]).toEqual(['Mio Hoshimi', ['JP', 'US']]);

  const names = '... on Song { name defaultName defaultCredit }';
  expect((await entities(names, [song('Last Tram Home')], IN_JAPAN)).data._entities).toEqual([
    { name: '最終電車', defaultName: 'Last Tram Home', defaultCredit: 'Mio Hoshimi' },
  ]);
  await entities('... on Song { name }', [song('Extra Life')], IN_JAPAN);
  await simulator.setFault('itunes', 403);
  expect(await entities(names, [song('Extra Life')], IN_JAPAN)).toMatchObject({
    data: { _entities: [{ defaultName: 'エクストラ・ライフ' }] },
    extensions: { warnings: THROTTLED },
  });
});

it('tells what any id is, for one call', async () => {
  const { query, entities, spent } = await openSimulated(simulator);
  const ids = { Artist: mio, Album: data.albums[0].id, Song: data.songs[0].id, Podcast: data.podcasts[0].id };
  const fields = [...Object.values(ids), 7, 'x'].map(
    (id, index) => `f${index}: catalogItem(id: "${id}") { __typename }`,
  );
  const { data: found } = await query(`{ ${fields} }`);
  expect(Object.values(found)).toEqual([...Object.keys(ids).map((__typename) => ({ __typename })), null, null]);
  const podcast = await entities('... on Podcast { name }', [{ __typename: 'Podcast', id: String(ids.Podcast) }]);
  expect([podcast.data._entities, spent()]).toEqual([[{ name: 'Sun Up Sessions' }], ['/lookup']]);
});
