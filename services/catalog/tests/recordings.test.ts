import { lacksRecordings, recording } from '@backline/service/testing';
import { describe, expect, it } from 'vitest';
import { openCatalog } from './support.ts';

/** Answers with the recording named for the call's `entity`, or for `plain` if it has none. Others are refused. */
const replaying =
  (names, status = 200) =>
  ({ url }) => {
    const name = names[url.searchParams.get('entity') ?? 'plain'];
    return {
      status: name ? status : 400,
      headers: { 'content-type': 'text/javascript; charset=utf-8' },
      body: recording(`itunes/${name ?? 'error-400-bad-entity'}.json`),
    };
  };

describe.skipIf(lacksRecordings())('against recorded iTunes responses', () => {
  it('reads a song from a body that is sent as JavaScript, between blank lines', async () => {
    const { query } = await openCatalog(replaying({ song: 'search-song-beatles' }));
    const response = await query(`{ songs(name: "here comes the sun", limit: 1) {
      id name credit artistName genre trackNumber releaseDate explicit durationMs artwork(size: 300) url previewUrl } }`);
    expect(response).toEqual({
      data: {
        songs: [
          {
            id: '1441164589',
            name: 'Here Comes the Sun',
            credit: 'The Beatles',
            artistName: 'The Beatles',
            genre: 'Rock',
            trackNumber: 7,
            releaseDate: '1969-09-26',
            explicit: false,
            durationMs: expect.any(Number),
            artwork: expect.stringMatching(/\/300x300bb\.jpg$/),
            url: expect.stringMatching(/^https:/),
            previewUrl: expect.stringMatching(/^https:/),
          },
        ],
      },
    });
  });

  it('leaves films out of songs, and does not log them as bad rows', async () => {
    const { query, runtime } = await openCatalog(replaying({ song: 'search-jack-johnson-mixed-kinds' }));
    const { data } = await query('{ songs(name: "jack johnson", limit: 200) { id } }');
    const { results } = JSON.parse(recording('itunes/search-jack-johnson-mixed-kinds.json'));
    const songIds = results.filter(({ kind }) => kind === 'song').map(({ trackId }) => String(trackId));
    expect(songIds.length).toBeLessThan(results.length);
    expect(data.songs.map(({ id }) => id).sort()).toEqual(songIds.sort());
    expect(runtime.logs).toEqual([]);
  });

  it('names the versions that only the censored titles name', async () => {
    const { query } = await openCatalog(replaying({ song: 'search-jack-johnson-mixed-kinds' }));
    const names = (await query('{ songs(name: "jack johnson", limit: 200) { name } }')).data.songs.map(
      ({ name }) => name,
    );
    expect(names).toEqual(
      expect.arrayContaining(['Banana Pancakes (Live)', 'Jack Johnson (Byron The Aquarius Remix)']),
    );
    expect(names.filter((name) => name.endsWith('(Live)'))).toHaveLength(11);
  });

  it("takes a chart's ids from Apple's feed", async () => {
    const { query, calls } = await openCatalog(({ url }) => ({
      body: recording(url.pathname === '/lookup' ? 'itunes/search-empty.json' : 'apple-charts/albums.json'),
    }));
    expect(await query('{ topAlbums { id } }')).toEqual({ data: { topAlbums: [] } });
    expect(calls()).toMatchObject([
      { path: '/api/v2/us/music/most-played/100/albums.json' },
      { path: '/lookup', id: expect.stringMatching(/^1620082258,1617170958,/) },
    ]);
  });

  it('leaves film-makers out of artists', async () => {
    const { query } = await openCatalog(replaying({ musicArtist: 'search-artists-mixed-types' }));
    const { data } = await query('{ artists(name: "null") { id } }');
    expect(data.artists).toEqual([{ id: '150699546' }, { id: '1492319815' }]);
  });

  it('gives an empty list when nothing matches', async () => {
    const { query } = await openCatalog(replaying({ song: 'search-empty' }));
    expect(await query('{ songs(name: "zzz") { id } }')).toEqual({ data: { songs: [] } });
  });

  it('keeps the body of a 400 from the client, and does not try again', async () => {
    const { query, calls } = await openCatalog(replaying({ song: 'error-400-bad-entity' }, 400));
    expect(await query('{ songs(name: "nolan") { id } }')).toMatchObject({
      data: { songs: null },
      errors: [{ message: 'iTunes is unavailable.', extensions: { code: 'UPSTREAM_UNAVAILABLE', upstream: 'itunes' } }],
    });
    expect(calls()).toHaveLength(1);
  });

  it('matches artists by id, whatever order they come in', async () => {
    const { query, calls } = await openCatalog(replaying({ plain: 'lookup-two-artists' }));
    const response = await query(
      '{ a: artist(id: 78500) { name } b: artist(id: 1) { name } c: artist(id: 909253) { name } }',
    );
    expect(response).toEqual({ data: { a: { name: 'U2' }, b: null, c: { name: 'Jack Johnson' } } });
    expect(calls()).toEqual([{ path: '/lookup', id: '78500,1,909253', country: 'US' }]);
  });

  it("gives an artist the songs and albums that carry a collaborator's id", async () => {
    const { query } = await openCatalog(
      replaying({ plain: 'lookup-artist', song: 'lookup-artist-songs', album: 'lookup-artist-albums' }),
    );
    const { data } = await query('{ artist(id: 941107698) { name songs { id } albums { id } } }');
    expect(data.artist.name).toBe('Ariel NOAH');
    expect([data.artist.songs.length, data.artist.albums.length]).toEqual([6, 5]);
  });

  it.each([
    ['songs', { song: 'lookup-multi-artist-songs-limit1' }, ['1547602428', '1611232630']],
    ['albums', { album: 'lookup-multi-artist-albums-limit1' }, ['1502525547', '1440661543']],
  ])("groups several artists' %s by the artist row above them", async (field, names, ids) => {
    const { entities } = await openCatalog(replaying({ ...names, plain: Object.values(names)[0] }));
    const keys = ['941107698', '320569549'].map((id) => ({ __typename: 'Artist', id }));
    const { data } = await entities(`... on Artist { ${field} { id } }`, keys);
    expect(data._entities).toEqual(ids.map((id) => ({ [field]: [{ id }] })));
  });

  it("leaves music videos out of an album's songs, and keeps disc order", async () => {
    const name = 'lookup-album-songs-with-videos';
    const { query } = await openCatalog(replaying({ plain: name, song: name }));
    const { data } = await query('{ album(id: 1441458047) { isComplete songs { id discNumber trackNumber } } }');
    const { results } = JSON.parse(recording(`itunes/${name}.json`));
    expect(results.some(({ kind }) => kind === 'music-video')).toBe(true);
    expect(data.album.songs).toHaveLength(results.filter(({ kind }) => kind === 'song').length);
    expect(data.album.songs.slice(10, 14).map((song) => `${song.discNumber}.${song.trackNumber}`)).toEqual([
      '1.11',
      '1.12',
      '2.1',
      '2.2',
    ]);
    expect(data.album.isComplete).toBe(true);
  });

  it("keeps a compilation's songs, each under its own credit", async () => {
    const name = 'lookup-album-songs-various-artists';
    const { query } = await openCatalog(replaying({ plain: name, song: name }));
    const { data } = await query('{ album(id: 255636575) { credit isComplete songs { credit } } }');
    expect(data.album).toMatchObject({ credit: 'Various Artists', isComplete: false });
    expect(new Set(data.album.songs.map(({ credit }) => credit)).size).toBe(15);
  });
});
