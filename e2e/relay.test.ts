import { execFile } from 'node:child_process';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import relayCompiler from 'relay-compiler';
import Relay from 'relay-runtime';
import { afterAll, describe, expect, it } from 'vitest';
import { BACKLINE } from './support/command.ts';
import { queryAt } from './support/query.ts';
import { signIn } from './support/sign-in.ts';
import { machineEnvironment, openStack, REPOSITORY } from './support/stack.ts';

const run = promisify(execFile);

/** A client team's documents. Relay wants each name to start with that of its file, App.js. */
const DOCUMENTS = [
  'fragment App_song on Song @refetchable(queryName: "AppSongQuery") { name likes artist { name } }',
  'fragment App_artist on Artist @refetchable(queryName: "AppArtistQuery") { name followers }',
  'fragment App_person on Person @refetchable(queryName: "AppPersonQuery") { name newReleases { name } }',
  `fragment App_entries on Playlist @refetchable(queryName: "AppEntriesQuery")
    @argumentDefinitions(first: { type: "Int", defaultValue: 150 }, after: { type: "String" }) {
    feed: entryFeed(first: $first, after: $after) @connection(key: "App_feed") { edges { node { id song { id name } } } }
  }`,
  `fragment App_albums on Artist @refetchable(queryName: "AppAlbumsQuery")
    @argumentDefinitions(first: { type: "Int", defaultValue: 2 }, after: { type: "String" }) {
    feed: albumFeed(first: $first, after: $after, order: NEWEST) @connection(key: "App_feed") {
      edges { node { id releaseDate } }
    }
  }`,
  `query AppStartQuery {
    me { id ...App_person }
    artists(name: "The Beatles", limit: 1) { id albums(limit: 200) { id } ...App_artist ...App_albums }
    songs(name: "Rock", limit: 200) { id ...App_song }
    concerts: artists(name: "Blink-182", limit: 1) { events(limit: 1) { id date } }
    podcasts: searchCatalog(text: "a", kinds: [PODCAST], first: 1) { edges { node { ... on Podcast { id name } } } }
  }`,
  'query AppPlaylistQuery($id: ID!) { playlist(id: $id) { ...App_entries } }',
  `query AppNodeQuery($id: ID!) {
    node(id: $id) {
      __typename
      id
      ... on Album { trackCount }
      ... on Podcast { name }
      ... on Event { date weather { condition } }
      ... on Pin { title }
      ... on Playlist { size }
    }
  }`,
  `mutation AppCreateMutation {
    playlist: createPlaylist(title: "Long") { id }
    pin: addPin(pin: { title: "A pin", link: "https://example.com/", image: "https://example.com/a.png" }) { id }
  }`,
  'mutation AppAddMutation($id: ID!, $songIds: [ID!]!) { addSongsToPlaylist(playlistId: $id, songIds: $songIds) { size } }',
  'mutation AppLikeMutation($id: ID!) { setLike(songId: $id, like: ADD) { id } }',
  'mutation AppRenameMutation { updateProfile(profile: { name: "Ada" }) { id } }',
];

/** Compiles the documents against what `backline schema` prints, and resolves to a way to load what comes out. */
async function compile(folder) {
  const config = {
    src: '.',
    schema: 'schema.graphql',
    language: 'javascript',
    eagerEsModules: false,
    persistConfig: { file: 'persisted-queries.json', algorithm: 'SHA256' },
  };
  await writeFile(join(folder, 'relay.config.json'), JSON.stringify(config));
  await writeFile(join(folder, 'persisted-queries.json'), '{}');
  await writeFile(join(folder, 'App.js'), DOCUMENTS.map((text) => `graphql\`${text}\`;`).join('\n'));
  const options = { cwd: folder, env: machineEnvironment() };
  const supergraph = join(REPOSITORY, 'supergraph.graphql');
  await run(BACKLINE[0], [BACKLINE[1], 'schema', '--supergraph', supergraph, '--output', 'schema.graphql'], options);
  await run(relayCompiler, ['--noWatchman'], options);
  return (name) => createRequire(join(folder, 'App.js'))(`./__generated__/${name}.graphql.js`);
}

const cleanUps = new AsyncDisposableStack();
afterAll(() => cleanUps.disposeAsync());
const folder = cleanUps.adopt(await mkdtemp(join(tmpdir(), 'backline-')), (path) => rm(path, { recursive: true }));
const compiled = await compile(folder);
const SAFELIST = join(folder, 'persisted-queries.json');
const stack = await openStack({
  defaultLimits: true,
  environment: { SAFELIST, SAFELIST_ONLY: '1', ITUNES_COUNTRIES: 'JP' },
});
cleanUps.defer(stack.close);

// Signing in is not on this app's safelist, so it goes straight to community.
const askCommunity = queryAt(stack.subgraphUrls.community);
const secret = { 'x-subgraph-secret': stack.environment.SUBGRAPH_SECRET };
const account = await signIn({
  logs: stack.logs,
  query: (text, variables, headers) => askCommunity(text, variables, { ...headers, ...secret }),
});

/** An app with a store of its own. It sends only `doc_id`, and any error in a response fails the call. */
function openApp(headers = {}) {
  const network = Relay.Network.create(async ({ id }, variables) => {
    const response = await fetch(stack.url, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify({ doc_id: id, variables }),
    });
    const body = await response.json();
    expect(body.errors).toBeUndefined();
    return body;
  });
  const environment = new Relay.Environment({ network, store: new Relay.Store(new Relay.RecordSource()) });
  const ask = (query, variables = {}) => Relay.fetchQuery(environment, query, variables).toPromise();
  const read = (name, reference) => environment.lookup(Relay.getSelector(compiled(name), reference)).data;
  return {
    read,
    query: (name, variables) => ask(compiled(name), variables),
    mutate: (name, variables = {}) =>
      new Promise((onCompleted, onError) => {
        Relay.commitMutation(environment, { mutation: compiled(name), variables, onCompleted, onError });
      }),
    /** As `useRefetchableFragment` does. */
    refetch: async (name, id) => read(name, (await ask(compiled(name).metadata.refetch.operation, { id })).node),
    /** As `usePaginationFragment` does: Relay's store joins the pages. */
    async readEveryPage(name, reference) {
      const { paginationRequest } = Relay.getPaginationMetadata(compiled(name), name);
      for (let pages = 1; ; pages += 1) {
        const { id, feed } = read(name, reference);
        if (!feed.pageInfo.hasNextPage) return { pages, nodes: feed.edges.map(({ node }) => node) };
        await ask(paginationRequest, { id, after: feed.pageInfo.endCursor });
      }
    },
  };
}

const app = openApp(account.headers);
const start = await app.query('AppStartQuery');
const [beatles] = start.artists;
const made = await app.mutate('AppCreateMutation');

it("serves Relay's manifest as the safelist, and nothing else", async () => {
  const [[doc_id, text]] = Object.entries(JSON.parse(await readFile(SAFELIST, 'utf8')));
  expect([doc_id, text]).toEqual([expect.stringMatching(/^[\da-f]{64}$/), expect.stringContaining(' App')]);
  expect((await stack.query('{ greet }')).errors).toMatchObject([
    { extensions: { code: 'PERSISTED_QUERY_NOT_IN_LIST' } },
  ]);
});

it('pages a playlist of 1,000 songs', async () => {
  const { id } = made.playlist;
  const songIds = Array.from({ length: 1000 }, (_, index) => start.songs[index % start.songs.length].id);
  for (let from = 0; from < songIds.length; from += 200) {
    await app.mutate('AppAddMutation', { id, songIds: songIds.slice(from, from + 200) });
  }
  const { pages, nodes } = await app.readEveryPage(
    'App_entries',
    (await app.query('AppPlaylistQuery', { id })).playlist,
  );
  expect(pages).toBe(7);
  expect(nodes.map(({ song }) => song)).toEqual(songIds.map((songId) => ({ id: songId, name: expect.any(String) })));
});

it('pages a discography, newest first', async () => {
  const { pages, nodes } = await app.readEveryPage('App_albums', beatles);
  expect(pages).toBeGreaterThan(1);
  expect(nodes.map(({ id }) => id).sort()).toEqual(beatles.albums.map(({ id }) => id).sort());
  const dates = nodes.map(({ releaseDate }) => releaseDate);
  expect(dates).toEqual(dates.toSorted().reverse());
});

it('refetches a song and a person, which updates what the store already showed', async () => {
  const [song] = start.songs;
  const before = app.read('App_song', song);
  const otherTab = openApp(account.headers);
  await otherTab.mutate('AppLikeMutation', { id: song.id });
  await otherTab.mutate('AppRenameMutation');
  expect(app.read('App_song', song).likes).toBe(0);
  await Promise.all([app.refetch('App_song', song.id), app.refetch('App_person', start.me.id)]);
  expect(app.read('App_song', song)).toEqual({ ...before, likes: 1 });
  expect(app.read('App_person', start.me)).toMatchObject({ name: 'Ada', newReleases: [] });
});

it("reads one artist from two storefronts at once, and neither sees the other's name", async () => {
  const names = { US: 'The Beatles', JP: 'ビートルズ' };
  const storefronts = ['JP', 'US', 'US', 'JP'];
  for (const round of ['cold', 'cached']) {
    const seen = await Promise.all(
      storefronts.map((code) => openApp({ 'backline-storefront': code }).refetch('App_artist', beatles.id)),
    );
    expect(
      seen.map(({ name }) => name),
      round,
    ).toEqual(storefronts.map((code) => names[code]));
  }
});

describe('node', () => {
  const find = async (id, asker = openApp()) => (await asker.query('AppNodeQuery', { id })).node;

  it('finds every other kind by the id that it was given out with', async () => {
    const [[album], [concert], [{ node: podcast }]] = [beatles.albums, start.concerts[0].events, start.podcasts.edges];
    expect(await Promise.all([album, concert, podcast, made.pin, account].map(({ id }) => find(id)))).toMatchObject([
      { __typename: 'Album', id: album.id, trackCount: expect.any(Number) },
      { __typename: 'Event', ...concert, weather: { condition: expect.any(String) } },
      { __typename: 'Podcast', ...podcast },
      { __typename: 'Pin', id: made.pin.id, title: 'A pin' },
      { __typename: 'User', id: account.id },
    ]);
  });

  it('shows a private playlist to its owner alone, whoever asked first', async () => {
    expect(await find(made.playlist.id, app)).toMatchObject({ __typename: 'Playlist' });
    expect(await find(made.playlist.id)).toBeNull();
  });

  it('is null, with no error, for an id that nothing has', async () => {
    const concert = start.concerts[0].events[0].id;
    const ids = [
      '',
      '999999999999',
      `0${beatles.id}`,
      '9'.repeat(500),
      crypto.randomUUID(),
      `${concert}x`,
      "' or 1=1 --\0",
    ];
    expect(await Promise.all(ids.map((id) => find(id)))).toEqual(ids.map(() => null));
  });
});
