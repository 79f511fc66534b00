import { randomInt } from 'node:crypto';
import { addDays, utcDate } from '@backline/service';
import { z } from 'zod';
import { type Answer, type Operation, valuesAt } from './answer.ts';
import type { Check } from './check.ts';
import { itunesChecks } from './itunes-assumptions.ts';

const TOURING_ARTISTS = ['Blink-182', 'AC/DC', 'Florence + the Machine'];
const text = z.string().min(1);
const link = z.url();
const concertShape = z.object({ date: z.iso.date(), url: link, venue: z.object({ name: text }) });
const weatherShape = z.object({ condition: text, temperature: z.object({ high: z.number(), low: z.number() }) });
const WEATHER = 'condition temperature { high low }';

const at = (path: string) => (answer: Answer) => valuesAt(answer, path);
/** A name that no cache has seen, so that asking for it must reach the upstream. */
const unheardOf = (): string => `Zqx${randomInt(1e9)}`;

function fromProvider(path: string, field: string, provider: string): Check['evidence'] {
  return (answer) =>
    valuesAt(answer, path).filter((item) => valuesAt({ data: { item } }, `item.${field}`).includes(provider));
}

function itunes(): Check {
  const query = `query Smoke($new: String!) {
    songs(name: "Here Comes the Sun Beatles", limit: 1) { id name url album previewUrl artwork durationMs artist { name } }
    probe: songs(name: $new) { id } }`;
  const shape = z.object({
    id: text,
    name: text,
    url: link,
    album: text,
    previewUrl: link,
    artwork: link,
    durationMs: z.number().positive(),
    artist: z.object({ name: text }),
  });
  return {
    name: 'itunes',
    upstream: 'itunes',
    operation: { query, variables: { new: unheardOf() } },
    evidence: at('songs'),
    shape,
  };
}

function content(): Check[] {
  const famous = (field: string): Operation => ({ query: `{ songs(name: "The Beatles", limit: 3) { ${field} } }` });
  const lyrics = 'lyricsDetail { provider text }';
  const lyricsShape = z.object({ text });
  return [
    {
      name: 'lrclib',
      upstream: 'lrclib',
      operation: famous(lyrics),
      evidence: fromProvider('songs.lyricsDetail', 'provider', 'LRCLIB'),
      shape: lyricsShape,
    },
    {
      name: 'lyrics-ovh',
      upstream: 'lyrics-ovh',
      // It is asked only about songs that LRCLIB lacks, so this looks for little-known ones.
      operation: { query: `{ songs(name: "Chance of Rain", limit: 8) { ${lyrics} } }` },
      evidence: fromProvider('songs.lyricsDetail', 'provider', 'LYRICS_OVH'),
      shape: lyricsShape,
      mayLack: 'it supplied none of the songs tried; it is asked only when LRCLIB lacks one',
    },
    {
      name: 'songsterr',
      upstream: 'songsterr',
      operation: famous('tablature { url instruments }'),
      evidence: at('songs.tablature'),
      shape: z.object({ url: link, instruments: z.array(text).min(1) }),
    },
  ];
}

function events(artists: string[]): Check[] {
  const selection = 'events(limit: 20) { providers date url venue { name } }';
  const searches = artists.map(
    (name, index) => `a${index}: artists(name: ${JSON.stringify(name)}, limit: 1) { ${selection} }`,
  );
  return ['bandsintown', 'ticketmaster'].map((upstream) => ({
    name: upstream,
    upstream,
    operation: { query: `{ ${searches.join(' ')} }` },
    evidence: (answer) =>
      artists.flatMap((_, index) => fromProvider(`a${index}.events`, 'providers', upstream.toUpperCase())(answer)),
    shape: concertShape,
    mayLack: 'it has no key, or lists no concert by the artists tried (see --artist)',
  }));
}

function weather(): Check[] {
  const check = (host: string, query: string): Check => ({
    name: `open-meteo ${host}`,
    upstream: 'open-meteo',
    operation: { query },
    evidence: at('it'),
    shape: weatherShape,
  });
  // A point near Berlin that no cache has seen.
  const point = `latitude: ${52 + randomInt(1e4) / 1e4}, longitude: ${13 + randomInt(1e4) / 1e4}`;
  const onDay = (days: number): string =>
    `{ it: weather(${point}, date: "${addDays(utcDate(), days)}") { ${WEATHER} } }`;
  return [
    check('forecast', onDay(1)),
    check('archive', onDay(-200)),
    check(
      'geocoding',
      `{ it: forecast(city: "Berlin") { ${WEATHER} } probe: forecast(city: "${unheardOf()}") { basis } }`,
    ),
  ];
}

function charts(): Check[] {
  return ['Songs', 'Albums'].map((kind) => ({
    name: `apple-charts ${kind.toLowerCase()}`,
    upstream: 'apple-charts',
    operation: { query: '{ topSongs(limit: 3) { id name } topAlbums(limit: 3) { id name } }' },
    evidence: at(`top${kind}`),
    shape: z.object({ id: text, name: text }),
  }));
}

function concertsNear(): Check {
  const near = 'near: { latitude: 41.88, longitude: -87.63, radiusKm: 50 }';
  return {
    name: 'ticketmaster by place',
    upstream: 'ticketmaster',
    operation: { query: `{ concertsNear(${near}, limit: 5) { date url venue { name } } }` },
    evidence: at('concertsNear'),
    shape: concertShape,
  };
}

/** Two artists are asked for in one list, because no recording shows that Wikidata's search takes several ids. */
function profiles(): Check[] {
  const selection = 'musicBrainzId biography { text url } picture { url pageUrl license }';
  const find = (name: string): string => `artists(name: "${name}", limit: 1) { id }`;
  const operation = ({ data }: Answer): Operation => ({
    query: `query Smoke($ids: [ID!]!) { artistsByIds(ids: $ids) { ${selection} } }`,
    variables: { ids: ['a.id', 'b.id'].flatMap((path) => valuesAt({ data }, path)) },
  });
  const first = { query: `{ a: ${find('The Beatles')} b: ${find('AC/DC')} }` };
  const check = (host: string, path: string, shape: z.ZodType): Check => ({
    name: `wikimedia ${host}`,
    upstream: 'wikimedia',
    operation: first,
    followUp: operation,
    evidence: at(path),
    shape,
  });
  return [
    check('wikidata', 'artistsByIds', z.object({ musicBrainzId: text })),
    check('wikipedia', 'artistsByIds.biography', z.object({ text, url: link })),
    check('commons', 'artistsByIds.picture', z.object({ url: link, pageUrl: link, license: text })),
  ];
}

function relatedArtists(): Check {
  return {
    name: 'listenbrainz',
    upstream: 'listenbrainz',
    operation: { query: '{ artists(name: "The Beatles", limit: 1) { related(limit: 3) { id name } } }' },
    evidence: at('artists.related'),
    shape: z.object({ id: text, name: text }),
  };
}

/** Each query has an answer at the real APIs and at the simulator. */
export function checksFor(artists: string[]): Check[] {
  const touring = artists.length > 0 ? artists : TOURING_ARTISTS;
  return [
    itunes(),
    ...itunesChecks(),
    ...charts(),
    ...content(),
    ...events(touring),
    concertsNear(),
    ...weather(),
    ...profiles(),
    relatedArtists(),
  ];
}
