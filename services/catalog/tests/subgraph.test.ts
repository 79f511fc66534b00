import { describe, expect, it } from 'vitest';
import { albumRow, artistRow, openCatalog, range, rows, songRow } from './support.ts';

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

  it('pages through one window', async () => {
    const { query, calls } = await openCatalog(() => rows(...range(4).map((id) => songRow(id)), albumRow(9)));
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
    expect(calls()).toHaveLength(1);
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

  it('widens a window that artists share only when the limit needs it', async () => {
    const { query, calls } = await openCatalog(({ url: { searchParams } }) => {
      const songsOf = (id) => range(Number(searchParams.get('limit')), id * 1000).map((songId) => songRow(songId));
      return rows(
        ...searchParams
          .get('id')
          .split(',')
          .flatMap((id) => [artistRow(Number(id)), ...songsOf(id)]),
      );
    });
    for (const limit of [10, 50, 120, 200, 5]) {
      const { data } = await query(`{ artistsByIds(ids: [1, 2]) { songs(limit: ${limit}) { id } } }`);
      expect(data.artistsByIds.map(({ songs }) => songs.length)).toEqual([limit, limit]);
    }
    expect(calls().map(({ limit }) => limit)).toEqual(['50', '200']);
  });

  it.each([
    ['a song cannot be read', { trackCount: 2 }, {}, { trackName: null }],
    ['its songs count more tracks', {}, { trackCount: 3 }, { trackCount: 3 }],
    ['its songs count more discs', { trackCount: 2 }, { discCount: 2 }, { discCount: 2 }],
  ])('calls an album incomplete if %s', async (_name, album, ...songs) => {
    const tracks = songs.map((rest, index) => songRow(index + 1, { collectionId: 9, trackNumber: index + 1, ...rest }));
    const { query } = await openCatalog(() => rows(albumRow(9, album), ...tracks));
    expect((await query('{ album(id: 9) { isComplete } }')).data.album.isComplete).toBe(false);
  });

  it('answers ids in the order asked, repeats and all, with null for an unknown one', async () => {
    const { query, calls } = await openCatalog(() => rows(songRow(1), albumRow(3), songRow(2), artistRow(4)));
    const { data } = await query(`{ songsByIds(ids: [2, 9, "x", 1, 2, 3]) { id }
      albumsByIds(ids: [3, 1]) { id } artistsByIds(ids: [9, 4]) { id } }`);
    expect(data).toEqual({
      songsByIds: [{ id: '2' }, null, null, { id: '1' }, { id: '2' }, null],
      albumsByIds: [{ id: '3' }, null],
      artistsByIds: [null, { id: '4' }],
    });
    expect(calls()).toHaveLength(1);
  });

  it('fails only the ids that it could not look up', async () => {
    const responses = [rows(songRow(1))];
    const { query } = await openCatalog(() => responses.pop() ?? { status: 403 });
    await query('{ song(id: 1) { id } }');
    expect(await query('{ songsByIds(ids: [2, 1]) { id } }')).toMatchObject({
      data: { songsByIds: [null, { id: '1' }] },
      errors: [{ path: ['songsByIds', 0], extensions: { code: 'UPSTREAM_RATE_LIMITED' } }],
    });
  });

  it.each([0, 201])('refuses %i ids without a call', async (count) => {
    const { query, calls } = await openCatalog(() => rows());
    const { errors } = await query(`{ songsByIds(ids: [${range(count)}]) { id } }`);
    expect(errors).toMatchObject([{ message: '`ids` must have from 1 to 200 items.' }]);
    expect(calls()).toEqual([]);
  });

  it('spends at most 4 calls on a batch that iTunes answers in a new shape', async () => {
    const { query, calls } = await openCatalog(() => rows({ type: 'song' }));
    expect((await query(`{ songsByIds(ids: [${range(12)}]) { id } }`)).errors).toHaveLength(12);
    expect(calls().length).toBeLessThanOrEqual(4);
  });
});

describe('when iTunes misbehaves', () => {
  it.each([
    ['403 with no body', { status: 403 }],
    ['403 with an empty list', { status: 403, ...rows() }],
    ['429', { status: 429 }],
  ])('%s is throttling, and is never kept as "no results"', async (_name, refusal) => {
    const responses = [refusal];
    const { query } = await openCatalog(() => responses.pop() ?? rows(songRow(1)), { UPSTREAM_COOLDOWN_MS: '1' });
    const search = () => query('{ songs(name: "x") { id } }');
    expect(await search()).toMatchObject({
      data: { songs: null },
      errors: [{ path: ['songs'], extensions: { code: 'UPSTREAM_RATE_LIMITED', retryAfterSeconds: 1 } }],
    });
    expect(await search()).toEqual({ data: { songs: [{ id: '1' }] } });
  });

  it('its HTML error page is tried again', async () => {
    const responses = [{ body: '<html>[newNullResponse]</html>' }];
    const { query } = await openCatalog(() => responses.pop() ?? rows(songRow(1)));
    expect(await query('{ songs(name: "x") { id } }')).toEqual({ data: { songs: [{ id: '1' }] } });
  });
});

it('refuses the three-letter store code that rows echo', async () => {
  await expect(openCatalog(() => rows(), { ITUNES_COUNTRY: 'USA' })).rejects.toThrow(
    'The setting ITUNES_COUNTRY must be a two-letter country code, such as US.',
  );
});
