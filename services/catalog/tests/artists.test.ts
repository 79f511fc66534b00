import { startPostgres } from '@backline/cli';
import { startSimulator } from '@backline/simulator';
import { afterAll, afterEach, describe, expect, it, vi } from 'vitest';
import { namesOf, openSimulated, range, THROTTLED } from './support.ts';

const [simulator, postgres] = await Promise.all([startSimulator({ generatedArtists: 200 }), startPostgres()]);
afterAll(() => Promise.all([simulator.close(), postgres.close()]));
afterEach(() => vi.restoreAllMocks());

const { data } = simulator;
const idOf = (name) => String(data.artistNamed(name).id);

it("five new artists, their songs and the songs' artists take 3 calls with the store on", async () => {
  const { query, spent } = await openSimulated(simulator, { DATABASE_URL: postgres.url, ITUNES_COUNTRY: 'CA' });
  const { data: found } = await query('{ artists(name: "Badgers") { songs { artist { name } } } }');
  expect(found.artists).toHaveLength(5);
  expect(spent()).toEqual(['/search musicArtist', '/lookup song', '/lookup']);
});

describe('a discography', () => {
  const FEED = `query ($id: ID!, $first: Int! = 60, $after: String, $order: WorkOrder! = STORE) {
    artist(id: $id) { feed: songFeed(first: $first, after: $after, order: $order) {
      isComplete edges { node { name releaseDate } } pageInfo { hasNextPage endCursor } } } }`;

  async function whole(catalog, variables) {
    const { edges, pageInfo, isComplete } = (await catalog.query(FEED, variables)).data.artist.feed;
    const rest = pageInfo.hasNextPage ? (await whole(catalog, { ...variables, after: pageInfo.endCursor })).songs : [];
    return { songs: [...edges.map(({ node }) => node), ...rest], isComplete };
  }

  it("comes by pages in the store's order, for one call", async () => {
    const catalog = await openSimulated(simulator);
    const { songs, isComplete } = await whole(catalog, { id: idOf('The Beatles'), first: 5 });
    const listed = await catalog.query(
      `{ artist(id: ${idOf('The Beatles')}) { songs(limit: 200) { name releaseDate } } }`,
    );
    expect([songs, isComplete, catalog.spent()]).toEqual([listed.data.artist.songs, true, ['/lookup song']]);
  });

  it("says when iTunes's 200 rows may have cut it, and still starts with the newest", async () => {
    const catalog = await openSimulated(simulator);
    const id = idOf('Pocket Metronome Ensemble');
    const [inOrder, newest] = [await whole(catalog, { id }), await whole(catalog, { id, order: 'NEWEST' })];
    expect([inOrder.isComplete, newest.isComplete]).toEqual([false, false]);
    expect(new Set(namesOf(inOrder.songs)).size).toBe(200);
    expect(namesOf(inOrder.songs)).not.toContain('Bagatelle in Grey');
    expect(newest.songs[0].name).toBe('Bagatelle in Grey');
  });

  it("sorts albums, and refuses another list's cursor", async () => {
    const { query } = await openSimulated(simulator);
    const id = idOf('The Beatles');
    const { data: found } = await query(`{ artist(id: ${id}) {
      albumFeed(order: NEWEST) { edges { cursor node { releaseDate } } } } }`);
    const { edges } = found.artist.albumFeed;
    expect(edges.map(({ node }) => node.releaseDate)).toEqual(['2019-09-27', '1970-05-08', '1969-09-26']);
    expect((await query(FEED, { id, after: edges[0].cursor })).errors).toMatchObject([
      { extensions: { code: 'BAD_USER_INPUT', argument: 'after' } },
    ]);
  });
});

describe('new releases', () => {
  const EXPECTED = [{ name: 'Street Date' }, { name: 'White Label - Single' }, { name: 'Wet Ink - EP' }];
  const releases = ({ entities }, followedArtistIds) =>
    entities('... on Person { newReleases { name } }', [{ __typename: 'Person', id: 'p', followedArtistIds }]);

  it('for 200 artists cost 3 calls, and then none, even after a restart', async () => {
    const followed = [...data.generated.slice(2).map(({ id }) => String(id)), '7', idOf('Early Pressing')];
    const first = await openSimulated(simulator, { DATABASE_URL: postgres.url });
    expect((await releases(first, followed)).data._entities).toEqual([{ newReleases: EXPECTED }]);
    expect(first.spent()).toHaveLength(3);
    await first.close();

    const later = Date.now() + 3_600_000;
    const second = await openSimulated(simulator, { DATABASE_URL: postgres.url });
    vi.spyOn(Date, 'now').mockReturnValue(later);
    expect((await releases(second, followed)).data._entities).toEqual([{ newReleases: EXPECTED }]);
    expect(second.spent()).toEqual([]);
  });

  it('for 5,000 come from as many as 5 calls can ask about, with a warning, and the next request goes on', async () => {
    const catalog = await openSimulated(simulator);
    const followed = [...range(4999).map(String).toSpliced(700, 0, idOf('Early Pressing'))];
    const first = await releases(catalog, followed);
    expect(first).toEqual({ data: { _entities: [{ newReleases: [] }] }, extensions: { warnings: THROTTLED } });
    expect(catalog.spent()).toHaveLength(5);
    expect((await releases(catalog, followed)).data._entities).toEqual([{ newReleases: EXPECTED }]);
  });

  it('are null when the follows are private, and an error when iTunes fails', async () => {
    const catalog = await openSimulated(simulator);
    expect(await releases(catalog, null)).toEqual({ data: { _entities: [{ newReleases: null }] } });
    await simulator.setFault('itunes', 403);
    expect((await releases(catalog, [idOf('Early Pressing')])).errors).toMatchObject([{ extensions: THROTTLED[0] }]);
  });
});

it('related artists keep their order, less those that iTunes does not know', async () => {
  const { entities } = await openSimulated(simulator);
  const relatedArtistIds = [
    '999999998',
    idOf('Brook'),
    'x',
    String(data.songs[0].id),
    idOf('Brook'),
    idOf('AC/DC'),
    idOf('Moth Radio'),
  ];
  const artist = { __typename: 'Artist', id: idOf('The Beatles') };
  const keys = [
    { ...artist, relatedArtistIds },
    { ...artist, relatedArtistIds: [] },
    { ...artist, relatedArtistIds: null },
  ];
  expect(await entities('... on Artist { related(limit: 2) { name } }', keys)).toEqual({
    data: { _entities: [{ related: [{ name: 'Brook' }, { name: 'AC/DC' }] }, { related: [] }, { related: null }] },
  });
});

it('thousands of artists are named 2 calls at a time, and fail only if none can be', async () => {
  const catalog = await openSimulated(simulator, { UPSTREAM_COOLDOWN_MS: '1' });
  const keys = range(1000)
    .map(String)
    .with(0, idOf('Brook'))
    .with(400, idOf('AC/DC'))
    .map((id) => ({ __typename: 'Artist', id }));
  async function names() {
    const { data: found, errors, extensions } = await catalog.entities('... on Artist { id defaultNameIfKnown }', keys);
    return [found._entities.flatMap((artist) => artist.defaultNameIfKnown ?? []), errors?.length, extensions?.warnings];
  }
  await simulator.setFault('itunes', 403);
  expect((await names()).slice(0, 2)).toEqual([[], 1000]);
  await simulator.clearFaults();
  await expect.poll(names, { timeout: 10_000 }).toEqual([['Brook'], undefined, THROTTLED]);
  catalog.spent();
  expect(await names()).toEqual([['Brook', 'AC/DC'], undefined, THROTTLED]);
  expect(catalog.spent()).toHaveLength(2);
});
