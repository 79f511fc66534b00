import { startPostgres } from '@backline/cli';
import { Connector } from '@backline/service/postgres';
import { startSimulator } from '@backline/simulator';
import { afterAll, afterEach, beforeAll, describe, expect, it, vi } from 'vitest';
import {
  albumRow,
  allPages,
  artistRow,
  namesOf,
  openCatalog,
  openSimulated,
  page,
  range,
  rows,
  SUGGEST,
  songRow,
  THROTTLED,
} from './support.ts';

const DAY = 86_400_000;
const ARTIST_PAGE = 'query ($id: ID!) { artist(id: $id) { name songs(limit: 50) { id } albums(limit: 13) { id } } }';

const [simulator, postgres] = await Promise.all([startSimulator(), startPostgres()]);
afterAll(() => Promise.all([simulator.close(), postgres.close()]));
afterEach(() => vi.restoreAllMocks());

const { data } = simulator;
const artist = (name) => ({ id: String(data.artistNamed(name).id) });

async function sql(text) {
  const client = await new Connector(postgres.url, {}).connect();
  return (await client.query(text).finally(() => client.end())).rows;
}

let storefronts = 0;
let url;

/** As on a managed server: a role that is no superuser, and so cannot add an extension. */
beforeAll(async () => {
  await sql("create role tenant login password 'tenant'");
  await sql("create database music owner tenant template template0 encoding 'UTF8'");
  url = Object.assign(new URL(postgres.url), { username: 'tenant', password: 'tenant', pathname: 'music' }).href;
});

/** Settings for an empty store: each storefront has rows of its own. */
function newStore() {
  const letters = [Math.floor(storefronts / 26), storefronts++ % 26];
  return { DATABASE_URL: url, ITUNES_COUNTRY: String.fromCharCode(...letters.map((letter) => 65 + letter)) };
}

/** Opens catalogs on one store and one iTunes. Each closes the last, and so starts with nothing in memory. */
function restarts(open, settings = newStore()) {
  let running;
  return async (more) => {
    await running?.close();
    running = await open({ ...settings, ...more });
    return running;
  };
}

const simulated = () => restarts((settings) => openSimulated(simulator, settings));

/** A stub has a new port at each start, so the source is named as it is under `--offline`. */
const stubbed = (answer) =>
  restarts((settings) => openCatalog(answer, { SAMPLE_DATA_ORIGIN: 'http://stub', ...settings }));

function letPass(milliseconds) {
  const now = Date.now;
  vi.spyOn(Date, 'now').mockImplementation(() => now() + milliseconds);
}

async function statements({ runtime }) {
  return Number(/backline_sql_statement_seconds_count\S* (\d+)/.exec(await runtime.metrics.registry.metrics())?.[1]);
}

describe('after a restart', () => {
  it('a visit costs no call, and then no SQL', async () => {
    const restart = simulated();
    const { id, album } = data.songNamed('Extra Life');
    const visit = async (catalog) => [
      await page(catalog, { text: 'Marigold Arcade' }),
      await catalog.query('{ audio(name: "Sun") { ... on Podcast { name } } }'),
      await catalog.query(ARTIST_PAGE, artist('Marigold Arcade')),
      await catalog.query(`{ album(id: ${album.id}) { name isComplete songs { name } } }`),
      await catalog.query(`{ song(id: ${id}) { name artist { name } } }`),
    ];
    const first = await visit(await restart());

    const catalog = await restart();
    expect(await visit(catalog)).toEqual(first);
    const before = await statements(catalog);
    expect(await visit(catalog)).toEqual(first);
    expect(before).toBeGreaterThan(0);
    expect(await statements(catalog)).toBe(before);
    expect(catalog.spent()).toEqual([]);
  });

  it('an album whose songs came one response at a time costs no call, and one with a gap does', async () => {
    const onAlbum = (id) => songRow(id, { collectionId: 9, trackNumber: id });
    const restart = stubbed(({ url: { searchParams } }) => {
      if (searchParams.has('entity')) return { status: 403 };
      const id = Number(searchParams.get('id'));
      return rows(id === 9 ? albumRow(9, { trackCount: 2 }) : onAlbum(id));
    });
    const album = '{ album(id: 9) { isComplete songs { id } } }';
    const first = await restart();
    await first.query('{ album(id: 9) { id } }');
    await first.query('{ song(id: 2) { id } }');
    expect(await first.query(album)).toEqual({
      data: { album: { isComplete: false, songs: [{ id: '2' }] } },
      extensions: { warnings: THROTTLED },
    });

    await (await restart()).query('{ song(id: 1) { id } }');
    const catalog = await restart();
    expect(await catalog.query(album)).toEqual({
      data: { album: { isComplete: true, songs: [{ id: '1' }, { id: '2' }] } },
    });
    expect(catalog.calls()).toEqual([]);
  });

  it('a kind that took a second call to prove empty is not asked for again', async () => {
    const restart = stubbed(({ url: { searchParams } }) =>
      searchParams.get('entity') === 'musicArtist' ? rows() : rows(albumRow(1), songRow(2)),
    );
    const first = await restart();
    await page(first, { text: 'a' });
    expect(first.calls()).toHaveLength(2);

    const catalog = await restart();
    letPass(DAY / 2);
    expect((await page(catalog, { text: 'a' })).nodes).toHaveLength(2);
    expect(catalog.calls()).toEqual([]);
  });

  it('explicit editions still join a search that was stored without them', async () => {
    const restart = simulated();
    const search = '{ songs(name: "overdraft") { explicit } }';
    const first = await restart();
    expect((await first.query(search)).data.songs).toEqual([{ explicit: false }]);
    await first.query(ARTIST_PAGE, artist('Tenants Union'));
    expect((await (await restart()).query(search)).data.songs).toEqual([{ explicit: false }, { explicit: true }]);
  });

  it('nothing from another address or storefront is served', async () => {
    const settings = newStore();
    const first = await openSimulated(simulator, settings);
    await page(first, { text: 'Brook' });
    await first.close();
    await simulator.setFault('itunes', 403);
    for (const other of [
      await openCatalog(() => ({ status: 403 }), settings),
      await openSimulated(simulator, newStore()),
    ]) {
      expect((await other.query(SUGGEST, { text: 'Brook' })).data.suggest).toEqual([]);
      expect((await page(other, { text: 'Brook' })).errors).toHaveLength(1);
      expect((await other.query(ARTIST_PAGE, artist('Brook'))).errors).toHaveLength(1);
    }
  });
});

describe('years later', () => {
  it('an item is served at once, rides on the next look-up, and is dropped if it is gone', async () => {
    let listed = [songRow(1), songRow(2), songRow(3)];
    const restart = stubbed(() => rows(...listed));
    const songs = '{ songsByIds(ids: [1, 2, 3]) { name } }';
    const first = await (await restart()).query(songs);

    const catalog = await restart();
    letPass(1000 * DAY);
    listed = [songRow(1, { trackName: 'Renamed' }), songRow(3, { trackName: null }), songRow(4)];
    expect(await catalog.query(songs)).toEqual(first);
    expect(catalog.calls()).toEqual([]);

    await catalog.query('{ song(id: 4) { id } }');
    expect(catalog.calls()).toMatchObject([{ id: '4,1,2,3' }]);
    // A row that cannot be read does not say that its song is gone.
    expect((await catalog.query(songs)).data.songsByIds).toEqual([{ name: 'Renamed' }, null, { name: 'Song 3' }]);
    const { suggest } = (await (await restart()).query(SUGGEST, { text: 'song' })).data;
    expect(namesOf(suggest).sort()).toEqual(['Song 3', 'Song 4']);
  });

  it('a search is served at once, and refreshed behind', async () => {
    let listed = [songRow(1)];
    const restart = stubbed(() => rows(...listed));
    const search = async ({ query }) => namesOf((await query('{ songs(name: "x") { name } }')).data.songs);
    await search(await restart());

    const catalog = await restart();
    letPass(1000 * DAY);
    listed = [songRow(2)];
    expect(await search(catalog)).toEqual(['Song 1']);
    await expect.poll(() => search(catalog)).toEqual(['Song 2']);
    expect(await search(await restart())).toEqual(['Song 2']);
  });
});

describe('the store is searched', () => {
  const titles = [
    'Brooklyn',
    'Brook',
    "L'Été d'Hélène",
    'T.N.T.',
    '真夏の通り雨',
    'ฝนตกที่หน้าต่าง',
    '사랑의 노래',
    'Ночной поезд',
    'Straße',
    '!!!',
    '100% _Plum_ \\',
    'Nul\u0000 \ud800Bytes',
    'Extraordinarily',
    'Extraordinariness',
  ];
  const known = [
    ...titles.map((trackName, index) => songRow(index + 1, { trackName, artistName: 'Someone' })),
    songRow(50, { trackName: 'Hells Bells', artistName: 'AC/DC', collectionName: 'Back In Black' }),
    songRow(51, { trackName: 'Howl', artistName: 'Florence + the Machine' }),
    songRow(52, { trackName: 'Ca$h in P!nk', artistName: 'فَيْرُوز ヒカル', collectionId: 9, collectionName: 'Weirs' }),
    artistRow(60, { artistName: 'Christophe Brook' }),
    artistRow(61, { artistName: 'Blink 182' }),
    albumRow(70, { collectionName: 'Brookside' }),
  ];

  it('by words in any order, prefixes, and any case, accent, punctuation or script', async () => {
    const restart = stubbed(() => rows(...known));
    await (await restart()).query('{ song(id: 1) { id } }');
    const catalog = await restart();
    const expected = {
      brook: ['Brook', 'Christophe Brook', 'Brookside', 'Brooklyn'],
      'black bells ac': ['Hells Bells'],
      'HEL bel': ['Hells Bells'],
      acdc: ['Hells Bells'],
      'ac/dc': ['Hells Bells'],
      'ac dc h': ['Hells Bells'],
      blink182: ['Blink 182'],
      'Blink-182': ['Blink 182'],
      'florence and the machine': ['Howl'],
      'helene ete': ["L'Été d'Hélène"],
      'l’e\u0301te\u0301': ["L'Été d'Hélène"],
      'cash pink': ['Ca$h in P!nk'],
      'cash فيروز ひかる': ['Ca$h in P!nk'],
      weirs: ['Weirs', 'Ca$h in P!nk'],
      tnt: ['T.N.T.'],
      通り雨: ['真夏の通り雨'],
      雨: ['真夏の通り雨'],
      หน้าต่าง: ['ฝนตกที่หน้าต่าง'],
      사랑: ['사랑의 노래'],
      ПОЕЗД: ['Ночной поезд'],
      strasse: ['Straße'],
      '!!!': ['!!!'],
      '100% plum': ['100% _Plum_ \\'],
      'nul bytes': ['Nul\u0000 \ud800Bytes'],
      extraordinaril: ['Extraordinarily'],
      '%': [],
      "'); --": [],
      'bells howl': [],
      雨通: [],
      rook: [],
    };
    const found = {};
    for (const text of Object.keys(expected))
      found[text] = namesOf((await catalog.query(SUGGEST, { text })).data.suggest);
    expect(found).toEqual(expected);
    expect([catalog.calls(), catalog.runtime.logs]).toEqual([[], []]);
  });

  it('and finds an exact name among more matches than it reads', async () => {
    const crowd = range(199).map((id) => songRow(id, { trackName: id % 2 ? `Plum ${id}` : `Sour Plum ${id}` }));
    const catalog = await stubbed(() => rows(...crowd, songRow(200, { trackName: 'Plum' })))();
    await catalog.query('{ song(id: 1) { id } }');
    await expect
      .poll(async () => (await catalog.query(SUGGEST, { text: 'plum' })).data.suggest[0])
      .toEqual({ name: 'Plum' });
  });
});

describe('when iTunes cannot be asked', () => {
  it("a search and an artist's lists come from the store with a warning, or else are the error", async () => {
    const restart = simulated();
    await page(await restart(), { text: 'The Beatles' });
    const catalog = await restart();
    await simulator.setFault('itunes', 403);

    expect(await page(catalog, { text: 'garden octopus' })).toMatchObject({
      nodes: [{ name: "Octopus's Garden" }],
      warnings: THROTTLED,
    });
    const { data: found, extensions } = await catalog.query(ARTIST_PAGE, artist('The Beatles'));
    expect([found.artist.songs.length, found.artist.albums.length, extensions.warnings]).toEqual([17, 3, THROTTLED]);
    expect(await page(catalog, { text: 'Gravel Choir' })).toMatchObject({
      nodes: undefined,
      errors: [{ extensions: THROTTLED[0] }],
    });
  });

  it('an album that only its songs have named is given as they describe it', async () => {
    const catalog = await simulated()();
    const { id, name } = data.songNamed('Howl').album;
    await catalog.query('{ songs(name: "Howl Florence") { artist { name } } }');
    await simulator.setFault('itunes', 403);
    expect(await catalog.query(`{ album(id: ${id}) { name trackCount isComplete songs { name } } }`)).toEqual({
      data: { album: { name, trackCount: null, isComplete: false, songs: [{ name: 'Howl' }] } },
      extensions: { warnings: THROTTLED },
    });
    const { data: found } = await catalog.query(ARTIST_PAGE, artist('Florence + the Machine'));
    expect(found.artist.albums).toEqual([{ id: String(id) }]);
    expect((await page(catalog, { text: 'lungs', kinds: ['ALBUM'] })).nodes).toMatchObject([{ name }]);
  });

  it('paging has no repeats and no gaps, though each page has another source', async () => {
    const restart = simulated();
    const search = { text: 'Sun', first: 7, kinds: ['SONG'] };
    const first = await restart();
    await first.query('{ songs(name: "Rock", limit: 200) { id } pop: songs(name: "Pop", limit: 200) { id } }');

    const throttled = await restart();
    await simulator.setFault('itunes', 403, { times: 1 });
    const { nodes, next, warnings } = await page(throttled, search);
    expect([nodes.length, warnings]).toEqual([7, THROTTLED]);

    const recovered = await restart();
    const ids = [...nodes, ...(await allPages(recovered, { ...search, after: next }))].map(({ id }) => id);
    expect(ids.toSorted()).toEqual((await allPages(recovered, search)).map(({ id }) => id).sort());
  });
});

it('while the budget is low, what the store can answer leaves the calls to what it cannot', async () => {
  const catalog = await simulated()({ ITUNES_RATE_PER_MINUTE: '5' });
  await catalog.query('{ songs(name: "Rock", limit: 200) { id } }');
  for (const name of ['x1', 'x2', 'x3']) await catalog.query(`{ songs(name: "${name}") { id } }`);
  catalog.spent();

  expect(await page(catalog, { text: 'gravel choir forty tons' })).toMatchObject({
    nodes: [{ name: 'Forty Tons' }],
    warnings: THROTTLED,
  });
  for (const name of ['Gravel Choir', 'Velvet Turbine', 'AC/DC']) {
    expect(await catalog.query(ARTIST_PAGE, artist(name))).toEqual({
      data: { artist: { name, songs: expect.any(Array), albums: expect.any(Array) } },
      extensions: { warnings: THROTTLED },
    });
  }
  expect(catalog.spent()).toEqual([]);
});

it('stays within its bound, and evicts other sources and then the least used', async () => {
  const restart = stubbed(({ url: { searchParams } }) => {
    const first = Number(searchParams.get('term'));
    return first ? rows(...range(40, first).map((id) => songRow(id))) : { status: 403 };
  });
  const bound = { CATALOG_STORE_ITEMS: '100' };
  const first = await restart(bound);
  await first.query('{ songs(name: "1000") { id } }');
  await first.query('{ song(id: 1007) { id } }');
  for (const name of ['2000', '2000', '3000', '4000']) {
    await (await restart(bound)).query(`{ songs(name: "${name}") { id } }`);
  }

  const { data: found } = await (await restart(bound)).query('{ songsByIds(ids: [1007, 1008, 2000, 4008]) { id } }');
  expect(found.songsByIds).toEqual([{ id: '1007' }, null, { id: '2000' }, { id: '4008' }]);
  const client = await new Connector(url, {}).connect();
  const {
    rows: [counts],
  } = await client.query(`select count(*)::int as items, count(distinct source)::int as sources,
    (select count(*)::int from catalog.search_terms) as terms, (select count(*)::int from catalog.listings) as listings
    from catalog.items`);
  await client.end();
  expect(counts).toMatchObject({ items: 95, terms: 95, sources: 1 });
  expect(counts.listings).toBeLessThanOrEqual(10);
});

it('works while the database is down, and stores what it learnt when it is back', async () => {
  const restart = simulated();
  const catalog = await restart();
  await page(catalog, { text: 'AC/DC' });
  await postgres.stop();

  const during = await page(catalog, { text: 'Gravel Choir' });
  expect(during).toMatchObject({ errors: undefined, warnings: undefined });
  expect(during.nodes).toHaveLength(13);
  expect(await catalog.query(SUGGEST, { text: 'forty' })).toMatchObject({
    data: { suggest: [{ name: 'Forty Tons' }] },
    extensions: { warnings: [{ code: 'STORAGE_UNAVAILABLE' }] },
  });
  expect((await catalog.query(SUGGEST, { text: 'zzz' })).errors[0].extensions.code).toBe('STORAGE_UNAVAILABLE');

  await postgres.start();
  await expect
    .poll(() => catalog.query(SUGGEST, { text: 'zzz' }), { timeout: 10_000 })
    .toEqual({ data: { suggest: [] } });
  const later = await restart();
  expect(await page(later, { text: 'Gravel Choir' })).toEqual(during);
  expect(later.spent()).toEqual([]);
});

it("while calls are scarce, the works of artists who were searched for ride on the call for another's", async () => {
  const catalog = await simulated()({ ITUNES_RATE_PER_MINUTE: '10' });
  const names = ['Gravel Choir', 'Velvet Turbine', 'AC/DC'];
  for (const text of names) await page(catalog, { text });
  catalog.spent();
  for (const name of names) expect(Object.keys(await catalog.query(ARTIST_PAGE, artist(name)))).toEqual(['data']);
  expect(catalog.spent()).toEqual(['/lookup album,song']);
});
