import { randomInt } from 'node:crypto';
import { addDays, utcDate } from '@backline/service';
import { z } from 'zod';
import { type Answer, type Operation, valuesAt } from '../upstream/ask.ts';

export interface Check {
  /** An upstream, or one of its hosts. */
  name: string;
  /** As errors and warnings name it. */
  upstream: string;
  operation: Operation;
  /** The values in the answer that came from this upstream. Each must have the shape. */
  evidence(answer: Answer): unknown[];
  shape: z.ZodType;
  /** Why there may be no evidence although nothing is wrong. Without it, having none is a failure. */
  mayLack?: string;
}

const TOURING_ARTISTS = ['Blink-182', 'AC/DC', 'Florence + the Machine'];
const text = z.string().min(1);
const link = z.url();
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
    shape: z.object({ date: z.iso.date(), url: link, venue: z.object({ name: text }) }),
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

/** Each query has an answer at the real APIs and at the simulator. */
export function checksFor(artists: string[]): Check[] {
  return [itunes(), ...content(), ...events(artists.length > 0 ? artists : TOURING_ARTISTS), ...weather()];
}
