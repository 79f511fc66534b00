import type { Environment } from '@backline/service';
import type { SampleData, Target } from '@backline/simulator';
import { type Answer, type Ask, type Operation, valuesAt } from './ask.ts';

/** A line of the table in docs/upstream-calls.md. The tests hold it, and the benchmark times it. */
export interface Row {
  name: string;
  settings?: Environment;
  /** Asked beforehand, and not counted. */
  before?: Operation;
  /** Asked all at once. */
  operations: Operation[];
  /** Goes on from the first answer. */
  goOn?(ask: Ask, first: Answer): Promise<Answer[]>;
  /** A path, and how many values the answers must have there in all. */
  yields: [path: string, count: number];
  /** An upstream that is not named gets no call. */
  atMost: Partial<Record<Target, number>>;
  /** How many calls must follow one another. */
  rounds: number;
  /** Where an upstream demands time between the starts of those calls: how much, and how many times. */
  spacing?: { ms: number; gaps: number };
}

/** Each operation takes `$name` and `$limit`, so that it can be asked again in other words. */
function search(name: string, limit: number, selection: string): Operation {
  return { query: `query ($name: String!, $limit: Int!) { ${selection} }`, variables: { name, limit } };
}

const songsWithArtists = search('Sun', 10, 'songs(name: $name, limit: $limit) { name artist { name } }');

export function concerts(name: string, unit: 'C' | 'F' = 'C'): Operation {
  const weather = `weather { condition basis temperature(unit: ${unit}) { high low } }`;
  return search(
    name,
    10,
    `artists(name: $name, limit: 1) { events(limit: $limit) { date venue { name } ${weather} } }`,
  );
}

const page = (after?: unknown): Operation => ({
  query: `query ($name: String!, $limit: Int!, $after: String) {
    searchCatalog(text: $name, first: $limit, after: $after, kinds: [ARTIST, ALBUM, SONG, PODCAST]) {
      edges { cursor node { __typename } } pageInfo { hasNextPage endCursor } } }`,
  variables: { name: 'Jazz', limit: 20, after },
});

async function laterPages(ask: Ask, last: Answer): Promise<Answer[]> {
  if (!valuesAt(last, 'searchCatalog.pageInfo.hasNextPage')[0]) return [];
  const next = await ask(page(valuesAt(last, 'searchCatalog.pageInfo.endCursor')[0]));
  return [next, ...(await laterPages(ask, next))];
}

/** The rows that are one client's query. */
export const QUERY_ROWS: Row[] = [
  {
    name: '10 songs, each with its artist',
    operations: [songsWithArtists],
    yields: ['songs.artist.name', 10],
    atMost: { itunes: 2 },
    rounds: 2,
  },
  {
    name: "5 artists, 10 songs each, each song's artist",
    operations: [search('The', 10, 'artists(name: $name, limit: 5) { songs(limit: $limit) { name artist { name } } }')],
    yields: ['artists.songs.artist.name', 50],
    atMost: { itunes: 3 },
    rounds: 3,
  },
  {
    name: '10 albums, each with its songs and artist',
    operations: [search('Rock', 10, 'albums(name: $name, limit: $limit) { songs { name } artist { name } }')],
    yields: ['albums.songs.name', 67],
    atMost: { itunes: 3 },
    rounds: 2,
  },
  {
    name: '10 concerts with weather, from Bandsintown',
    settings: { TICKETMASTER_API_KEY: '' },
    operations: [concerts('Blink-182')],
    yields: ['artists.events.weather.temperature.high', 10],
    atMost: { itunes: 1, bandsintown: 1, 'open-meteo': 2 },
    rounds: 3,
  },
  {
    name: '10 concerts with weather, from Ticketmaster',
    settings: { BANDSINTOWN_APP_ID: '' },
    operations: [concerts('Blink-182')],
    yields: ['artists.events.weather.temperature.high', 10],
    atMost: { itunes: 1, ticketmaster: 2, 'open-meteo': 2 },
    rounds: 4,
    spacing: { ms: 250, gaps: 1 },
  },
  {
    name: '10 concerts from both, 2 towns to geocode',
    operations: [concerts('The Paper Lighthouses')],
    yields: ['artists.events.date', 10],
    atMost: { itunes: 1, bandsintown: 1, ticketmaster: 2, 'open-meteo': 4, 'open-meteo-geocoding': 2 },
    rounds: 5,
    spacing: { ms: 250, gaps: 1 },
  },
  {
    name: 'searchCatalog, 4 kinds, every page',
    operations: [page()],
    goOn: laterPages,
    yields: ['searchCatalog.edges.cursor', 95],
    atMost: { itunes: 2 },
    rounds: 1,
  },
  {
    name: 'lyrics for 10 songs',
    operations: [search('Blink-182', 10, 'songs(name: $name, limit: $limit) { lyrics lyricsDetail { provider } }')],
    yields: ['songs.lyrics', 10],
    atMost: { itunes: 1, lrclib: 10 },
    rounds: 11,
    spacing: { ms: 200, gaps: 9 },
  },
  {
    name: 'tabs for 50 songs',
    operations: [search('Rock', 50, 'songs(name: $name, limit: $limit) { tabs }')],
    yields: ['songs.tabs', 50],
    atMost: { itunes: 1 },
    rounds: 1,
  },
];

function song(id: number): Operation {
  return { query: 'query ($id: ID!) { song(id: $id) { name album } }', variables: { id: String(id) } };
}

const CHICAGO = '{ latitude: 41.88, longitude: -87.63 }';

/** How many generated artists the rows expect. They leave the first two alone. */
export const GENERATED_ARTISTS = 22;

export function allRows(data: SampleData): Row[] {
  const ids = JSON.stringify(data.generated.slice(2, GENERATED_ARTISTS).map(({ id }) => String(id)));
  const twentyArtists = (selection: string): Operation => ({ query: `{ artistsByIds(ids: ${ids}) { ${selection} } }` });
  return [
    ...QUERY_ROWS,
    {
      name: 'the concerts again, in °F and upper case',
      before: concerts('Blink-182'),
      operations: [concerts('BLINK-182', 'F')],
      yields: ['artists.events.weather.temperature.high', 10],
      atMost: {},
      rounds: 0,
    },
    {
      name: 'song(id) after a search that returned it',
      before: songsWithArtists,
      operations: [song(data.songNamed('Here Comes the Sun').id)],
      yields: ['song.name', 1],
      atMost: {},
      rounds: 0,
    },
    {
      name: '20 artists, each with biography and picture',
      before: twentyArtists('name'),
      operations: [twentyArtists('website biography { text } picture { url }')],
      yields: ['artistsByIds.biography.text', 20],
      atMost: { wikimedia: 4 },
      rounds: 3,
    },
    {
      name: 'the top 10 songs',
      operations: [{ query: '{ topSongs(limit: 10) { name previewUrl } }' }],
      yields: ['topSongs.name', 10],
      atMost: { 'apple-charts': 1, itunes: 1 },
      rounds: 2,
    },
    {
      name: '5 concerts near a point, with weather',
      operations: [{ query: `{ concertsNear(near: ${CHICAGO}, limit: 5) { date weather { condition } } }` }],
      yields: ['concertsNear.weather.condition', 5],
      atMost: { ticketmaster: 1, 'open-meteo': 2 },
      rounds: 2,
    },
    {
      name: '100 clients, the same 10 songs with artists',
      operations: Array.from({ length: 100 }, () => songsWithArtists),
      yields: ['songs.artist.name', 1000],
      atMost: { itunes: 2 },
      rounds: 2,
    },
    {
      name: '50 clients, 50 different song(id)',
      operations: data.songs.slice(0, 50).map(({ id }) => song(id)),
      yields: ['song.name', 50],
      atMost: { itunes: 3 },
      rounds: 1,
    },
  ];
}

export async function runRow({ operations, goOn }: Row, ask: Ask): Promise<Answer[]> {
  const answers = await Promise.all(operations.map((operation) => ask(operation)));
  return [...answers, ...(goOn && answers[0] ? await goOn(ask, answers[0]) : [])];
}

/** Few calls mean nothing unless the answers are whole. */
export function shortfall({ yields: [path, count] }: Row, answers: Answer[]): string | undefined {
  const [problem] = answers.flatMap(({ errors = [], extensions }) => [...errors, ...(extensions?.warnings ?? [])]);
  const found = answers.flatMap((answer) => valuesAt(answer, path)).length;
  if (problem) return JSON.stringify(problem);
  return found === count ? undefined : `${found} values at ${path}, not ${count}`;
}
