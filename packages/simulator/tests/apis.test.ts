import { describe, expect, test } from 'vitest';
import { KEYS } from '../src/index.ts';
import { inDays, openSimulator } from './support.ts';

const {
  data,
  simulator,
  itunes,
  lrclib,
  lyricsOvh,
  songsterr,
  bandsintown,
  ticketmaster,
  forecast,
  archive,
  geocoding,
} = await openSimulator();

describe('iTunes', () => {
  const rows = async (path, query) => (await itunes(path, query)).body.results;
  const songNames = async (query) => (await rows('/search', { entity: 'song', ...query })).map((row) => row.trackName);

  test.for(['Rock', 'Pop', 'Alternative', 'Electronic', 'Jazz', 'Hip-Hop'])('has 25 songs for %s', async (term) => {
    expect((await songNames({ term })).length).toBeGreaterThanOrEqual(25);
  });

  test.for(['AC/DC', 'Florence + the Machine', '? and the Mysterians', 'Sigur Rós', '宇多田ヒカル'])(
    'finds %s however it is typed',
    async (name) => {
      const term = ` ${name.toUpperCase().normalize('NFD')} `;
      expect(await rows('/search', { term, media: 'music', entity: 'musicArtist' })).toMatchObject([
        { artistName: name },
      ]);
    },
  );

  test('ignores offset, and orders differently for another limit', async () => {
    const page = await songNames({ term: 'rock', limit: 10 });
    expect(await songNames({ term: 'rock', limit: 10, offset: 10 })).toEqual(page);
    expect((await songNames({ term: 'rock', limit: 200 })).slice(0, 10)).not.toEqual(page);
  });

  test('mixes in a film unless asked for songs', async () => {
    const [film] = await rows('/search', { term: 'sun' });
    expect([film.kind, film.artistId]).toEqual(['feature-movie', undefined]);
  });

  test('looks up many ids: out of order, unknown ones left out, the limit per id', async () => {
    const ids = [data.artists[0].id, 404, data.artists[1].id].join();
    const found = await rows('/lookup', { id: ids, entity: 'song', limit: 2 });
    expect(found.map((row) => `${row.wrapperType} ${row.artistName}`)).toEqual([
      ...['artist', 'track', 'track'].map((type) => `${type} Blink-182`),
      ...['artist', 'track', 'track'].map((type) => `${type} The Beatles`),
    ]);
  });

  test("lists a duet under one artist with the other's id, and a video among an album's songs", async () => {
    const songs = await rows('/lookup', { id: data.artistNamed('The Paper Lighthouses').id, entity: 'song' });
    expect(songs.find((row) => row.trackName === 'Ferry Home')).toMatchObject({
      artistName: 'The Paper Lighthouses & Marigold Arcade',
      artistId: data.artistNamed('Marigold Arcade').id,
    });
    const tracks = await rows('/lookup', { id: data.songNamed('Extra Life').album.id, entity: 'song' });
    expect(tracks.at(-1).kind).toBe('music-video');
  });

  test('leaves explicit music out of a search, and not out of a look-up', async () => {
    const editions = async (path, query) =>
      (await rows(path, { entity: 'album', ...query })).flatMap((row) => row.collectionExplicitness ?? []);
    expect(await editions('/search', { term: 'Tenants Union' })).toEqual(['cleaned']);
    expect(await editions('/lookup', { id: data.artistNamed('Tenants Union').id })).toEqual([
      'explicit',
      'cleaned',
      'explicit',
    ]);
  });

  test('names a version, and stars out a word, in the censored title alone', async () => {
    expect(await rows('/search', { term: 'fine coffee', entity: 'song' })).toMatchObject([
      {
        trackName: 'Damn Fine Coffee',
        trackCensoredName: 'D**n Fine Coffee [Encore]',
        collectionName: 'Breakfast Table',
      },
    ]);
  });

  test('does not put an exact name first', async () => {
    const artists = await rows('/search', { term: 'Brook', entity: 'musicArtist' });
    expect(artists.map((row) => row.artistName)).toEqual(['Christophe Brook', 'Brook']);
  });

  test('mixes combined entities in one window', async () => {
    const found = await rows('/search', { term: 'Metronome', entity: 'musicArtist,album,song', limit: 200 });
    expect(found.slice(0, 4).map((row) => row.wrapperType)).toEqual(['artist', 'collection', 'track', 'collection']);
    expect(found).toHaveLength(200);
  });

  test('counts tracks that it withholds, or that do not fit', async () => {
    for (const [song, counts] of [
      ['Mill Race', [5, 3]],
      ['Miniature No. 1', [278, 200]],
    ]) {
      const [album, ...songs] = await rows('/lookup', {
        id: data.songNamed(song).album.id,
        entity: 'song',
        limit: 999,
      });
      expect([album.trackCount, songs.length]).toEqual(counts);
    }
  });

  test.for([{ country: 'USA' }, { entity: 'album,ebook' }, { id: '1,abc' }])(
    'refuses %o, as JavaScript',
    async (query) => {
      const { status, headers } = await itunes('/lookup', { id: 1, ...query });
      expect([status, headers.get('content-type')]).toEqual([400, 'text/javascript; charset=utf-8']);
    },
  );
});

test("Apple's charts have ids as text, and are at most 100 long", async () => {
  const chart = (length) =>
    fetch(`${simulator.environment.APPLE_CHARTS_URL}/api/v2/us/music/most-played/${length}/songs.json`);
  const ids = (await (await chart(100)).json()).feed.results.map(({ id }) => id);
  expect(new Set(ids.filter((id) => typeof id === 'string')).size).toBe(100);
  expect((await chart(101)).status).toBe(500);
});

describe('LRCLIB', () => {
  const song = data.songNamed('Here Comes the Sun');
  const seconds = Math.round(song.durationMs / 1000);
  const get = (query) =>
    lrclib('/api/get', { track_name: 'here comes the SUN!', artist_name: 'The Beatles', ...query });

  test.for([
    [{ duration: seconds + 2 }, 200],
    [{ duration: seconds + 3 }, 404],
    [{ duration: song.durationMs }, 400],
    [{ album_name: 'Abbey Road' }, 404],
    [{ track_name: 'Here Comes the Sun (2019 Mix)' }, 404],
  ])('%o is a %i', async ([query, status]) => {
    expect((await get(query)).status).toBe(status);
  });

  test('timed lines rise, and end before the song does', async () => {
    const stamps = [...(await get({})).body.syncedLyrics.matchAll(/^\[(\d\d):(\d\d\.\d\d)\] /gm)];
    const times = stamps.map(([, minutes, rest]) => minutes * 60 + Number(rest));
    expect(times.length).toBeGreaterThan(20);
    expect(times).toEqual(times.toSorted((a, b) => a - b));
    expect(times.at(-1) * 1000).toBeLessThan(Math.min(...data.songs.map(({ durationMs }) => durationMs)));
  });

  test('a search puts junk first', async () => {
    const { body } = await lrclib('/api/search', { track_name: 'Because', artist_name: 'Beatles' });
    expect(body).toMatchObject([{ duration: 1 }, { instrumental: true }, { instrumental: false }]);
  });
});

test.for([
  ['AC%2FDC/The%20Jack', 200],
  ['AC/DC/The%20Jack', 404],
  ['AC%252FDC/The%20Jack', 404],
  ['Moth+Radio+%26+Friends/Room+%239+(Live)', 200],
  ['Moth%20Radio/Unknown', 400],
  ['Moth%20Radio/100%', 400],
  ['Moth%20Radio/Dead%20Air', 404],
])('lyrics.ovh answers %s with %i', async ([path, status]) => {
  expect((await lyricsOvh(`/v1/${path}`)).status).toBe(status);
});

test('Songsterr matches loosely', async () => {
  const { body } = await songsterr('/api/songs', { pattern: 'The Beatles Because' });
  expect(body.map(({ artist }) => artist)).toEqual(['Campfire Covers', 'The Beatles']);
  const others = (await songsterr('/api/songs', { pattern: 'Moth Radio Dead Air' })).body.map(({ title }) => title);
  expect(others).toContain('Wool Coat');
  expect(others).not.toContain('Dead Air');
});

describe('Bandsintown', () => {
  const events = (name, query) => bandsintown(`/artists/${name}/events`, query);

  test('wants a slash or a question mark encoded twice', async () => {
    expect((await events('AC%252FDC')).body[0].lineup).toEqual(['AC/DC']);
    expect((await events('%253F%20and%20the%20Mysterians')).body[0].lineup).toEqual(['? and the Mysterians']);
    expect((await events('AC%2FDC')).text).toMatch(/not ?found/i);
  });

  test('echoes the key in links, describes the artist once, and refuses other keys', async () => {
    const { body } = await events('blink-182');
    expect(body[0].offers[0].url).toContain(KEYS.BANDSINTOWN_APP_ID);
    expect(body.filter((event) => event.artist)).toEqual([body[0]]);
    expect((await events('blink-182', { app_id: 'js_example' })).status).toBe(403);
  });

  test('dates concerts from today', async () => {
    const dates = async (date) => (await events('Blink-182', { date })).body.map((it) => it.datetime.slice(0, 10));
    expect((await dates('upcoming')).filter((date) => date > inDays(0))).toHaveLength(12);
    expect((await dates('past')).filter((date) => date < inDays(0))).toHaveLength(3);
  });

  test('has five ways to say that it knows no such artist', async () => {
    const names = [...'abcdefghijklmnopqrst', encodeURIComponent('Кино')];
    const responses = await Promise.all(names.map((name) => events(name)));
    expect(new Set(responses.map(({ status, text }) => `${status} ${text}`)).size).toBe(5);
  });
});

describe('Ticketmaster', () => {
  const events = async (query) => (await ticketmaster('/discovery/v2/events.json', query)).body;
  const toursOf = async (name, query) => {
    const found = await events({ attractionId: `K8vZ${data.artistNamed(name).id}`, sort: 'date,asc', ...query });
    return found._embedded.events;
  };

  test('a keyword also finds a namesake and a tribute act', async () => {
    const { body } = await ticketmaster('/discovery/v2/attractions.json', { keyword: 'blink-182' });
    expect(body._embedded.attractions.map(({ name }) => name)).toEqual(['Blink-182', 'Blink-182', 'Almost Blink-182']);
  });

  test('lists 12 concerts as 15 events, each at the instant that its clock time means', async () => {
    const listed = await toursOf('Blink-182');
    expect([listed.length, new Set(listed.map(({ dates }) => dates.start.localDate)).size]).toEqual([15, 12]);
    for (const { dates, _embedded } of listed) {
      const onClock = new Date(dates.start.dateTime).toLocaleString('sv', { timeZone: _embedded.venues[0].timezone });
      expect(onClock).toBe(`${dates.start.localDate} ${dates.start.localTime}`);
    }
  });

  test('gives undated events unless told not to', async () => {
    const undated = async (query) =>
      (await toursOf('The Paper Lighthouses', query)).filter((it) => it.dates.start.dateTBA);
    expect([(await undated({})).length, (await undated({ includeTBA: 'no' })).length]).toEqual([1, 0]);
  });

  test.for([
    [{ size: 201 }, 'DIS1036'],
    [{ size: 100, page: 10 }, 'DIS1035'],
    [{ startDateTime: '2030-01-01T00:00:00.000Z' }, 'DIS1015'],
    [{ locale: '*,en' }, 'DIS1008'],
  ])('refuses %o', async ([query, code]) => {
    expect((await events(query)).errors[0].code).toBe(code);
  });
});

describe('Open-Meteo', () => {
  const berlinOn = (...dates) => ({
    latitude: dates.map(() => 52.52).join(),
    longitude: dates.map(() => 13.41).join(),
    start_date: dates.join(),
    end_date: dates.join(),
    daily: 'temperature_2m_max',
    timezone: 'auto',
  });

  test('takes a date for each place, and leaves the last day of the forecast null', async () => {
    const [first, second] = (await forecast('/v1/forecast', berlinOn(inDays(-93), inDays(15)))).body;
    expect(first).toMatchObject({ timezone: 'Europe/Berlin', daily: { temperature_2m_max: [expect.any(Number)] } });
    expect(second).toMatchObject({ location_id: 1, daily: { time: [inDays(15)], temperature_2m_max: [null] } });
    expect(first).not.toHaveProperty('location_id');
  });

  test('one bad date or coordinate fails the whole request', async () => {
    const responses = await Promise.all([
      forecast('/v1/forecast', berlinOn(inDays(1), inDays(17))),
      forecast('/v1/forecast', berlinOn(inDays(1), inDays(-94))),
      forecast('/v1/forecast', { ...berlinOn(inDays(1), inDays(1)), latitude: '52,91' }),
      forecast('/v1/forecast', { ...berlinOn(inDays(1)), forecast_days: 3 }),
      forecast('/v1/forecast', { ...berlinOn(inDays(1)), apikey: 'unissued' }),
      archive('/v1/archive', berlinOn('2020-01-01', inDays(2))),
      archive('/v1/archive', berlinOn('1939-12-31')),
    ]);
    expect(responses.map(({ status, body }) => [status, body.error])).toEqual(Array(7).fill([400, true]));
  });

  test('summer is warmer than winter, in either scale', async () => {
    const highs = async (query) =>
      (await archive('/v1/archive', { ...berlinOn('2020-01-15', '2020-07-15'), ...query })).body.flatMap(
        ({ daily }) => daily.temperature_2m_max,
      );
    const [winter, summer] = await highs({});
    expect(summer).toBeGreaterThan(winter + 10);
    expect((await highs({ temperature_unit: 'fahrenheit' }))[1]).toBeCloseTo(summer * 1.8 + 32, 0);
  });

  test('the geocoder knows namesake towns, but no venue and no state qualifier', async () => {
    const regions = async (name) => (await geocoding('/v1/search', { name })).body.results?.map((it) => it.admin1);
    expect(await regions('portland')).toEqual(['Oregon', 'Maine']);
    expect([await regions('Portland, ME'), await regions('Lantern Hall')]).toEqual([undefined, undefined]);
  });
});
