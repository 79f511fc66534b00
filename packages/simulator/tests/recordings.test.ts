import { lacksRecordings, recording } from '@backline/service/testing';
import { describe, expect, test } from 'vitest';
import { openSimulator } from './support.ts';

const { data, simulator, itunes, lrclib, lyricsOvh, bandsintown, ticketmaster, forecast, archive, geocoding } =
  await openSimulator();

/** Each leaf as "path: type". */
function leaves(value, path = '') {
  if (Array.isArray(value)) return value.flatMap((item) => leaves(item, `${path}[]`));
  if (value === null) return [];
  if (typeof value !== 'object') return [`${path}: ${typeof value}`];
  return Object.entries(value).flatMap(([key, child]) => leaves(child, `${path}.${key}`));
}

function alwaysPresent(rows) {
  return Object.keys(rows[0]).filter((key) => rows.every((row) => key in row));
}

const band = String(data.artistNamed('The Paper Lighthouses').id);
const album = String(data.songNamed('Foghorn Heart').album.id);
const daily = { timezone: 'auto', daily: 'temperature_2m_max,temperature_2m_min,weather_code' };
const tmEvents = async () => (await ticketmaster('/discovery/v2/events.json', { size: 199 })).body._embedded.events;
const body = (call) => async () => (await call()).body;

/**
 * `rows` picks the records whose fields are compared. `optional` fields are in every recording but are known to go
 * missing, and `unrecorded` ones are known to occur but are not in these recordings.
 */
const CASES = [
  {
    files: [
      'itunes/search-song-beatles',
      'itunes/search-jack-johnson-mixed-kinds',
      'itunes/lookup-album-songs-various-artists',
    ],
    ask: body(() => itunes('/search', { term: 'sun', entity: 'song' })),
    rows: (response) => response.results.filter(({ kind }) => kind === 'song'),
    optional: ['collectionPrice'],
  },
  {
    files: ['itunes/lookup-artist', 'itunes/lookup-two-artists'],
    ask: body(() => itunes('/lookup', { id: band })),
    rows: (response) => response.results,
  },
  {
    files: ['itunes/lookup-artist-albums', 'itunes/lookup-multi-artist-albums-limit1'],
    ask: body(() => itunes('/lookup', { id: band, entity: 'album', limit: 1 })),
    rows: (response) => response.results.filter(({ wrapperType }) => wrapperType === 'collection'),
  },
  {
    files: ['itunes/lookup-album-songs-with-videos', 'itunes/lookup-artist-songs', 'itunes/lookup-artist-albums'],
    ask: body(() => itunes('/lookup', { id: album, entity: 'song' })),
  },
  { files: ['itunes/error-400-bad-entity'], ask: body(() => itunes('/search', { term: 'a', entity: 'ebookss' })) },
  {
    files: ['apple-charts/albums'],
    ask: async () =>
      (await fetch(`${simulator.environment.APPLE_CHARTS_URL}/api/v2/us/music/most-played/100/albums.json`)).json(),
    rows: (response) => response.feed.results,
  },
  { files: ['itunes/search-empty'], ask: body(() => itunes('/search', { term: 'zzz' })) },
  {
    files: ['lrclib/get', 'lrclib/get-instrumental'],
    ask: body(() => lrclib('/api/get', { track_name: 'Because', artist_name: 'The Beatles' })),
  },
  {
    files: ['lrclib/search'],
    ask: body(() => lrclib('/api/search', { track_name: 'Because' })),
    rows: (response) => response,
    unrecorded: /hasWordSync/,
  },
  { files: ['lrclib/get-404'], ask: body(() => lrclib('/api/get', { track_name: 'x', artist_name: 'y' })) },
  { files: ['lyrics-ovh/found'], ask: body(() => lyricsOvh('/v1/The+Beatles/Because')) },
  { files: ['lyrics-ovh/not-found-404'], ask: body(() => lyricsOvh('/v1/x/y')) },
  {
    files: ['bandsintown/events-2024-odd-venue', 'bandsintown/events-2022-festivals'],
    ask: body(() => bandsintown('/artists/Blink-182/events')),
    rows: (response) => response.flatMap((event) => ({ ...event, ...event.venue, ...event.offers[0] })),
  },
  {
    files: ['ticketmaster/events-2022-duplicates'],
    ask: tmEvents,
    rows: (events) => events.map(({ dates, _embedded }) => ({ ...dates, ..._embedded })),
    optional: ['attractions'],
    // The specification has `dates.end`; no recorded event spans days.
    unrecorded: /\.dates\.end\./,
  },
  {
    files: ['ticketmaster/attractions-2016'],
    ask: body(() => ticketmaster('/discovery/v2/attractions.json')),
    rows: (response) => response._embedded.attractions,
    // The recording is older than these fields, which the attractions inside the recorded events do have.
    unrecorded: /externalLinks|subType|family/,
  },
  {
    files: ['ticketmaster/events-empty'],
    ask: body(() => ticketmaster('/discovery/v2/events.json', { attractionId: 'none' })),
  },
  {
    files: ['ticketmaster/error-401-invalid-key'],
    ask: body(() => ticketmaster('/discovery/v2/events.json', { apikey: 'x' })),
  },
  {
    files: ['open-meteo/forecast-daily', 'open-meteo/forecast-daily-all-null'],
    ask: body(() => forecast('/v1/forecast', { latitude: 40, longitude: -105, ...daily })),
  },
  {
    files: ['open-meteo/forecast-multi-coordinate'],
    ask: body(() => forecast('/v1/forecast', { latitude: '40,41', longitude: '-105,2', ...daily })),
    rows: (response) => response,
    unrecorded: /generationtime_ms/,
  },
  {
    files: ['open-meteo/archive-daily'],
    ask: body(() =>
      archive('/v1/archive', {
        latitude: -16,
        longitude: -48,
        start_date: '2022-12-29',
        end_date: '2023-01-08',
        daily: 'temperature_2m_max',
      }),
    ),
  },
  {
    files: ['open-meteo/error-400-bad-unit'],
    ask: body(() => forecast('/v1/forecast', { latitude: 1, longitude: 1, temperature_unit: 'x' })),
  },
  { files: ['open-meteo/geocoding-city'], ask: body(() => geocoding('/v1/search', { name: 'Sydney' })) },
  { files: ['open-meteo/geocoding-no-match'], ask: body(() => geocoding('/v1/search', { name: 'zzz' })) },
];

describe.skipIf(lacksRecordings())('responses have the shapes of the recordings', () => {
  test.for(CASES)('$files.0', async ({ files, ask, rows = (response) => [response], optional = [], unrecorded }) => {
    const recorded = files.map((file) => JSON.parse(recording(`${file}.json`)));
    const simulated = await ask();

    const known = new Set(recorded.flatMap((response) => leaves(response)));
    const invented = [...new Set(leaves(simulated))].filter((leaf) => !known.has(leaf) && !unrecorded?.test(leaf));
    expect(invented, 'fields or types that no recording has').toEqual([]);
    expect([...alwaysPresent(rows(simulated)), ...optional]).toEqual(
      expect.arrayContaining(alwaysPresent(recorded.flatMap(rows))),
    );
  });

  test('iTunes frames its JSON in the same blank lines', async () => {
    const frame = (text) => text.replace(/\[\n.*\]/s, '[]').replace(/\d+/, '0');
    const { text } = await itunes('/search', { term: 'sun', entity: 'song' });
    expect(frame(text)).toBe(frame(recording('itunes/search-song-beatles.json')));
  });
});
