import { startSimulator } from '@backline/simulator';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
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
  songRow,
  THROTTLED,
} from './support.ts';

const simulator = await startSimulator({ generatedArtists: 40 });
afterAll(() => simulator.close());
const { data } = simulator;

const SEARCH = '/search musicArtist,album,song';
const WORKS = '/lookup album,song';
const ARTIST_PAGE =
  'query ($id: ID!) { artist(id: $id) { name songs(limit: 50) { name } albums(limit: 13) { name } } }';
const ALBUMS = 'query ($ids: [ID!]!) { albumsByIds(ids: $ids) { name isComplete songs(limit: 200) { id } } }';

const artist = (name) => ({ id: String(data.artistNamed(name).id) });
const albumIds = (...names) => names.map((name) => String(data.albums.find((album) => album.name === name).id));

async function openWith(itunes) {
  const own = await startSimulator({ generatedArtists: 40, itunes });
  onTestFinished(() => own.close());
  return openSimulated(own);
}

describe('a search', () => {
  it('gets three kinds in one call, which then answers each kind alone', async () => {
    const catalog = await openSimulated(simulator);
    const { nodes } = await page(catalog, { text: 'sigur ros' });
    expect(namesOf(nodes.slice(0, 3))).toEqual(['Sigur Rós', 'Takk...', 'Glósóli']);
    expect((await page(catalog, { text: 'Sigur Ros', kinds: ['ALBUM'] })).nodes).toHaveLength(2);
    expect((await catalog.query('{ songs(name: "sigur ros", limit: 200) { id } }')).data.songs).toHaveLength(10);
    expect(catalog.spent()).toEqual([SEARCH]);
  });

  it('shares one call among the fields of a query that search for the same text', async () => {
    const { query, spent } = await openSimulated(simulator);
    const response = await query(
      '{ artists(name: "AC/DC") { id } albums(name: "ac/dc") { id } audio(name: "AC/DC") { __typename } }',
    );
    expect(Object.values(response.data).map(({ length }) => length)).toEqual([1, 2, 10]);
    expect(spent().sort()).toEqual([SEARCH, '/search podcast']);
  });

  it("puts an exact name first, whatever iTunes's order and whatever its kind", async () => {
    const catalog = await openSimulated(simulator);
    expect((await catalog.query('{ artists(name: "Brook", limit: 1) { name } }')).data.artists).toEqual([
      { name: 'Brook' },
    ]);
    expect((await page(catalog, { text: 'LOW TIDE LOVE' })).nodes[0].name).toBe('Low Tide Love');

    const stub = await openCatalog(() =>
      rows(
        artistRow(1, { artistName: 'Café Society' }),
        albumRow(2),
        songRow(3, { trackName: 'Cafe' }),
        songRow(4, { trackName: 'Café' }),
      ),
    );
    expect(namesOf((await page(stub, { text: 'café' })).nodes)).toEqual(['Café', 'Cafe', 'Café Society', 'Album 2']);
  });

  it('takes no kind as whole from a full window, and asks for more only when a page runs past it', async () => {
    const catalog = await openSimulated(simulator);
    const { nodes, next } = await page(catalog, { text: 'Pocket Metronome', first: 150 });
    expect(catalog.spent()).toEqual([SEARCH]);
    const all = [...nodes, ...(await allPages(catalog, { text: 'Pocket Metronome', first: 150, after: next }))];
    expect(new Set(all.map(({ id }) => id)).size).toBe(1 + 2 + 200);
    expect(all).toHaveLength(203);
    expect(catalog.spent().sort()).toEqual(['/search album', '/search musicArtist', '/search song']);
  });

  it.each([
    ['a full window', range(200).map((id) => songRow(id, { artistName: 'Other' }))],
    ['a window that has their songs', [songRow(1, { artistName: 'Plum', collectionName: 'One' })]],
  ])('asks for the artists and albums that are missing from %s', async (_name, songs) => {
    const alone = { musicArtist: [artistRow(900)], album: [albumRow(901)] };
    const catalog = await openCatalog(({ url }) => rows(...(alone[url.searchParams.get('entity')] ?? songs)));
    expect(namesOf((await page(catalog, { text: 'plum', first: 3 })).nodes)).toEqual([
      'Artist 900',
      'Album 901',
      'Song 1',
    ]);
    expect(catalog.calls()).toHaveLength(3);
  });

  it('returns the other kinds, with a warning, if one fails', async () => {
    const catalog = await openCatalog(({ url }) => {
      if (url.searchParams.get('media') === 'podcast') return { status: 400 };
      return url.searchParams.get('term') === 'x' ? rows(songRow(1)) : rows();
    });
    expect(await catalog.query('{ audio(name: "x") { __typename } }')).toEqual({
      data: { audio: [{ __typename: 'Song' }] },
      extensions: { warnings: [{ code: 'UPSTREAM_UNAVAILABLE', upstream: 'itunes' }] },
    });
    expect(await catalog.query('{ audio(name: "y") { __typename } }')).toMatchObject({
      data: { audio: null },
      errors: [{ extensions: { code: 'UPSTREAM_UNAVAILABLE' } }],
    });
  });

  it('includes the explicit editions that look-ups have shown, each beside its clean one', async () => {
    const { query } = await openSimulated(simulator);
    const search = async () => (await query('{ albums(name: "tenants union") { name explicit } }')).data.albums;
    expect(await search()).toEqual([{ name: 'Short Fuse', explicit: false }]);
    await query(ARTIST_PAGE, artist('Tenants Union'));
    expect(await search()).toEqual([
      { name: 'Short Fuse', explicit: false },
      { name: 'Short Fuse', explicit: true },
      { name: 'Eviction Party - Single', explicit: true },
    ]);
  });

  it("goes on from a cursor of the first release, in that release's order", async () => {
    const catalog = await openSimulated(simulator);
    // The first release gave it for the third result: Christophe Brook, Breakfast Table, Plum Pancakes.
    const rest = await allPages(catalog, { text: 'Brook', first: 5, after: 'WyI2dHpZLUt2VyIsMl0' });
    const all = await allPages(catalog, { text: 'Brook' });
    const skipped = all.filter(({ id }) => !rest.some((node) => node.id === id));
    expect(namesOf(skipped)).toEqual(['Breakfast Table', 'Plum Pancakes', 'Christophe Brook']);
    expect(rest).toHaveLength(all.length - 3);
  });

  it.each(['"abc"', '"not base64!"', '-1', '[1]'])('refuses a cursor whose position is %s', async (position) => {
    const catalog = await openSimulated(simulator);
    const after = Buffer.from(`["6tzY-KvW",${position}]`).toString('base64url');
    expect((await page(catalog, { text: 'Brook', after })).errors[0].extensions.argument).toBe('after');
  });
});

describe('a look-up', () => {
  it("gets an artist's row, songs and albums in one call, and then the albums' songs in none", async () => {
    const { query, spent } = await openSimulated(simulator);
    const { data: found } = await query(ARTIST_PAGE, artist('Brook'));
    expect(namesOf(found.artist.albums)).toEqual(['Breakfast Table', 'Breakfast Table (Live)', 'Upstream, Downstream']);
    expect(namesOf(found.artist.songs)).toEqual(
      expect.arrayContaining(['Plum Pancakes', 'Plum Pancakes (Live)', 'Damn Fine Coffee [Encore]']),
    );
    const [id] = albumIds('Upstream, Downstream');
    const { album } = (await query(`{ album(id: ${id}) { isComplete songs { discNumber trackNumber } } }`)).data;
    expect(album.songs.map((song) => `${song.discNumber}.${song.trackNumber}`).join()).toBe('1.1,1.2,1.3,2.1,2.2,2.3');
    expect(album.isComplete).toBe(true);
    expect(spent()).toEqual([WORKS]);
  });

  it('asks again for the albums that a long list of songs crowded out', async () => {
    const { query, spent } = await openSimulated(simulator);
    const { data: found } = await query(ARTIST_PAGE, artist('Pocket Metronome Ensemble'));
    expect(namesOf(found.artist.albums)).toEqual(['Complete Miniatures', 'Late Bagatelles']);
    expect(spent()).toEqual([WORKS, '/lookup album']);
  });

  it("needs no call for what a song's row says of its artist and album", async () => {
    const { query, spent } = await openSimulated(simulator);
    const ferry = (selection) => query(`{ songs(name: "Ferry Home") { ${selection} } }`);
    const cheap = await ferry('artist { id __typename } release { id name credit explicit artwork }');
    expect(spent()).toEqual(['/search song']);
    const whole = await ferry(
      'artist { id __typename name } release { id name credit explicit artwork ... on Album { trackCount } }',
    );
    expect(whole.data).toMatchObject(cheap.data);
    expect(whole.data.songs).toMatchObject([{ artist: { name: 'Marigold Arcade' }, release: { trackCount: 3 } }]);
    expect(spent()).toEqual(['/lookup']);
  });

  it("keeps the rows of another kind's id out of the artist's before it", async () => {
    const { query } = await openCatalog(({ url }) =>
      rows(artistRow(1), songRow(10), ...(url.searchParams.get('id').includes('2') ? [albumRow(2), songRow(20)] : [])),
    );
    const response = await query('{ artistsByIds(ids: [1, 2]) { songs { id } } }');
    expect(response).toEqual({ data: { artistsByIds: [{ songs: [{ id: '10' }] }, null] } });
  });

  it('says that an album is incomplete if it has over 200 songs, or the store withholds some', async () => {
    const { query, spent } = await openSimulated(simulator);
    const ids = albumIds('Complete Miniatures', 'Stepping Stones', 'Insert Coin', 'Lungs');
    const { albumsByIds } = (await query(ALBUMS, { ids })).data;
    expect(albumsByIds.map(({ isComplete, songs }) => [isComplete, songs.length])).toEqual([
      [false, 200],
      [false, 3],
      [true, 7],
      [true, 6],
    ]);
    // The second call shows that the batch did not lose the withheld tracks.
    expect(spent()).toHaveLength(2);
    await query(ALBUMS, { ids });
    expect(spent()).toEqual([]);
  });

  it.each([200, 45])('keeps no list as whole when responses are cut at %i rows', async (maxLookupRows) => {
    const albums = data.albums.slice(-40);
    const { albumsByIds } = (
      await (await openWith({ maxLookupRows })).query(ALBUMS, { ids: albums.map(({ id }) => id) })
    ).data;
    expect(albumsByIds.map(({ isComplete, songs }) => [isComplete, songs.length])).toEqual(Array(40).fill([true, 6]));

    const works = 'query ($ids: [ID!]!, $limit: Int!) { artistsByIds(ids: $ids) { songs(limit: $limit) { id } } }';
    const variables = { ids: data.generated.slice(0, 16).map(({ id }) => id), limit: 50 };
    const uncut = await (await openSimulated(simulator)).query(works, variables);
    expect(await (await openWith({ maxLookupRows })).query(works, variables)).toEqual(uncut);
  });
});

describe.each(['refused', 'first-only'])('when combined entities are %s', (combinedEntities) => {
  it('answers as it otherwise would, one kind a call', async () => {
    const ask = async (catalog) => [
      await page(catalog, { text: 'Foghorn Heart' }),
      await page(catalog, { text: 'Brook' }),
      await catalog.query(ARTIST_PAGE, artist('Gravel Choir')),
    ];
    const expected = await ask(await openSimulated(simulator));
    const catalog = await openWith({ combinedEntities });
    expect(await ask(catalog)).toEqual(expected);

    catalog.spent();
    await page(catalog, { text: 'Lumen Drift' });
    await catalog.query(ARTIST_PAGE, artist('Peach Static'));
    expect(catalog.spent()).toHaveLength(3 + 2);
  });
});

describe('a chart', () => {
  it.each(['topSongs', 'topAlbums'])(
    '%s costs one call to the feed and one look-up, whatever the limit',
    async (field) => {
      const { query } = await openSimulated(simulator, { ITUNES_COUNTRY: 'GB' });
      const top = async (limit) =>
        (await query(`{ ${field}(limit: ${limit}) { id artwork } }`)).data[field].map(({ id }) => id);
      const [ten, all] = [await top(10), await top(200)];
      const [call] = simulator.requests('apple-charts');
      expect(call.path).toMatch(/^\/api\/v2\/gb\//);
      expect([simulator.calls('apple-charts'), simulator.calls('itunes')]).toEqual([1, 1]);

      const { feed } = await (await fetch(simulator.environment.APPLE_CHARTS_URL + call.path)).json();
      expect(all).toEqual(feed.results.filter(({ name }) => name !== 'Out on Friday').map(({ id }) => id));
      expect(ten).toEqual(all.slice(0, 10));
    },
  );

  it('is the error if the feed fails, or if iTunes fails and none of it is known', async () => {
    const { query } = await openSimulated(simulator);
    await simulator.setFault('apple-charts', 403, { times: 1 });
    await simulator.setFault('itunes', 403);
    expect((await query('{ topSongs { id } }')).errors).toMatchObject([{ extensions: { upstream: 'apple-charts' } }]);
    expect((await query('{ topAlbums { id } }')).errors).toMatchObject([{ extensions: THROTTLED[0] }]);
  });

  it('gives what is known of it, with a warning, while iTunes fails', async () => {
    const { query } = await openSimulated(simulator);
    await query('{ albums(name: "Sigur Rós") { id } }');
    await simulator.setFault('itunes', 403);
    const { data: found, extensions } = await query('{ topAlbums { credit } }');
    expect(found.topAlbums).toEqual([{ credit: 'Sigur Rós' }, { credit: 'Sigur Rós' }]);
    expect(extensions.warnings).toEqual(THROTTLED);
  });
});

it('suggests from memory when there is no database', async () => {
  const catalog = await openSimulated(simulator);
  const suggest = async () => (await catalog.query('{ suggest(text: "hopp") { ... on Song { name } } }')).data.suggest;
  expect(await suggest()).toEqual([]);
  await page(catalog, { text: 'Sigur Rós' });
  expect(await suggest()).toEqual([{ name: 'Hoppípolla' }]);
  expect(catalog.spent()).toEqual([SEARCH]);
});
