import { describe, expect, it } from 'vitest';
import { albumRow, artistRow, openCatalog, rows, songRow } from './support.ts';

const range = (length, from = 1) => Array.from({ length }, (_, index) => from + index);

describe('a search', () => {
  it.each([
    ['AC/DC', 'AC/DC'],
    ['Florence + the Machine', 'Florence + the Machine'],
    ['? and the Mysterians', '? and the Mysterians'],
    ['Sigur Ro\u0301s', 'Sigur Rós'],
    ['  宇多田ヒカル ', '宇多田ヒカル'],
    ['Simon  &  Garfunkel#1', 'Simon & Garfunkel#1'],
  ])('sends %j whole, for music artists only, in the chosen store', async (name, term) => {
    const { query, calls } = await openCatalog(() => rows(), { ITUNES_COUNTRY: 'gb' });
    await query('query ($name: String!) { artists(name: $name) { id } }', { name });
    expect(calls()).toEqual([
      { path: '/search', term, media: 'music', entity: 'musicArtist', limit: '200', country: 'GB' },
    ]);
  });

  it('drops and logs a bad row, and needs only an id and names of the others', async () => {
    const odd = { trackViewUrl: 'javascript:alert(1)', trackTimeMillis: 'long', releaseDate: '2019-02-30T00:00:00Z' };
    const { query, runtime } = await openCatalog(() =>
      rows(songRow(3_000_000_000), songRow(2, { trackName: null }), 'junk', songRow(4, odd)),
    );
    const bare = { url: null, durationMs: null, releaseDate: null, artwork: null, artist: null, release: null };
    expect(
      await query('{ songs(name: "x") { id url durationMs releaseDate artwork artist { id } release { id } } }'),
    ).toEqual({ data: { songs: ['3000000000', '4'].map((id) => ({ id, ...bare })) } });
    expect(runtime.logs.map(({ event }) => event)).toEqual(['row-dropped', 'row-dropped']);
  });

  it('takes songs and podcasts in turn for `audio`', async () => {
    const { query } = await openCatalog(({ url }) =>
      url.searchParams.get('media') === 'podcast'
        ? rows(songRow(9, { kind: 'podcast' }))
        : rows(songRow(1), songRow(2)),
    );
    const { data } = await query('{ audio(name: "x") { __typename } }');
    expect(data.audio.map(({ __typename }) => __typename)).toEqual(['Song', 'Podcast', 'Song']);
  });

  it('pages through one window for each kind', async () => {
    const { query, calls } = await openCatalog(({ url }) =>
      url.searchParams.get('entity') === 'song' ? rows(...range(4).map((id) => songRow(id))) : rows(albumRow(9)),
    );
    const pages = [];
    for (let after = null, hasMore = true; hasMore; ) {
      const { data } = await query(
        `query ($after: String) { searchCatalog(text: "x", kinds: [ALBUM, SONG], first: 2, after: $after) {
          edges { node { ... on Song { id } ... on Album { id } } } pageInfo { hasNextPage endCursor } } }`,
        { after },
      );
      pages.push(data.searchCatalog.edges.map(({ node }) => node.id));
      ({ endCursor: after, hasNextPage: hasMore } = data.searchCatalog.pageInfo);
    }
    expect(pages).toEqual([['9', '1'], ['2', '3'], ['4']]);
    expect(calls()).toHaveLength(2);
  });

  it("refuses another search's cursor", async () => {
    const { query } = await openCatalog(() => rows(songRow(1)));
    const search = `query ($text: String!, $after: String) {
      searchCatalog(text: $text, after: $after) { pageInfo { endCursor } } }`;
    const after = (await query(search, { text: 'x' })).data.searchCatalog.pageInfo.endCursor;
    expect((await query(search, { text: 'y', after })).errors[0].extensions.argument).toBe('after');
  });

  it.each([
    ['{ songs(name: "  ") { id } }', '`name` must not be blank.'],
    ['{ songs(name: "x", limit: 0) { id } }', '`limit` must be from 1 to 200.'],
    ['{ searchCatalog(text: "x", first: 201) { edges { cursor } } }', '`first` must be from 1 to 200.'],
    ['{ searchCatalog(text: "x", kinds: []) { edges { cursor } } }', '`kinds` must name at least one kind.'],
  ])('refuses %s without a call', async (text, message) => {
    const { query, calls } = await openCatalog(() => rows());
    expect((await query(text)).errors).toMatchObject([{ message, extensions: { code: 'BAD_USER_INPUT' } }]);
    expect(calls()).toEqual([]);
  });
});

describe('a look-up', () => {
  it("names a song's artist from the artist's own row, found by id", async () => {
    const { query, calls } = await openCatalog(({ url }) =>
      url.pathname === '/search' ? rows(songRow(1, { artistId: 7 })) : rows(artistRow(7, { artistName: 'B' })),
    );
    const { data } = await query('{ songs(name: "x") { credit artist { name } } }');
    expect(data.songs).toEqual([{ credit: 'A & B', artist: { name: 'B' } }]);
    expect(calls()[1]).toMatchObject({ path: '/lookup', id: '7' });
  });

  it('gives null for an id of the wrong kind', async () => {
    const { query } = await openCatalog(() => rows(artistRow(1), songRow(2), songRow(3, { kind: 'music-video' })));
    expect(await query('{ song(id: 1) { id } album(id: 2) { id } video: song(id: 3) { id } }')).toEqual({
      data: { song: null, album: null, video: null },
    });
  });

  it.each(['', 'abc', '1,2', '-1', '01', '9'.repeat(30)])('keeps the id %j out of the batch', async (id) => {
    const { query, calls } = await openCatalog(() => rows(songRow(5)));
    expect(await query('query ($id: ID!) { bad: song(id: $id) { id } song(id: 5) { id } }', { id })).toEqual({
      data: { bad: null, song: { id: '5' } },
    });
    expect(calls()).toMatchObject([{ id: '5' }]);
  });

  it('sends at most 150 ids in a call', async () => {
    const { entities, calls } = await openCatalog(() => rows());
    await entities(
      '... on Song { id }',
      range(200).map((id) => ({ __typename: 'Song', id: `${id}` })),
    );
    expect(calls().map(({ id }) => id.split(',').length)).toEqual(expect.arrayContaining([150, 50]));
  });

  it('gives an album with no tracks an empty list', async () => {
    const { query } = await openCatalog(() => rows(albumRow(1)));
    expect(await query('{ album(id: 1) { songs { id } } }')).toEqual({ data: { album: { songs: [] } } });
  });

  it("widens an artist's window only when the limit needs it", async () => {
    const { query, calls } = await openCatalog(({ url }) =>
      rows(artistRow(1), ...range(Number(url.searchParams.get('limit')), 100).map((id) => songRow(id))),
    );
    for (const limit of [10, 50, 120, 200, 5]) {
      const { data } = await query(`{ artist(id: 1) { songs(limit: ${limit}) { id } } }`);
      expect(data.artist.songs).toHaveLength(limit);
    }
    expect(calls().flatMap(({ limit }) => limit ?? [])).toEqual(['50', '200']);
  });
});

describe('when iTunes misbehaves', () => {
  it.each([
    ['403 with no body', { status: 403 }],
    ['403 with an empty list', { status: 403, ...rows() }],
    ['429', { status: 429 }],
  ])('%s is throttling, and is never kept as "no results"', async (_name, refusal) => {
    const replies = [refusal];
    const { query } = await openCatalog(() => replies.pop() ?? rows(songRow(1)), { UPSTREAM_COOLDOWN_MS: '1' });
    const search = () => query('{ songs(name: "x") { id } }');
    expect(await search()).toMatchObject({
      data: { songs: null },
      errors: [{ path: ['songs'], extensions: { code: 'UPSTREAM_RATE_LIMITED', retryAfterSeconds: 1 } }],
    });
    expect(await search()).toEqual({ data: { songs: [{ id: '1' }] } });
  });

  it('its HTML error page is tried again', async () => {
    const replies = [{ body: '<html>[newNullResponse]</html>' }];
    const { query } = await openCatalog(() => replies.pop() ?? rows(songRow(1)));
    expect(await query('{ songs(name: "x") { id } }')).toEqual({ data: { songs: [{ id: '1' }] } });
  });
});

it('refuses the three-letter store code that rows echo', async () => {
  await expect(openCatalog(() => rows(), { ITUNES_COUNTRY: 'USA' })).rejects.toThrow(
    'The setting ITUNES_COUNTRY must be a two-letter country code, such as US.',
  );
});
