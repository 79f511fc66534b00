import { randomInt } from 'node:crypto';
import { z } from 'zod';
import { type Answer, type Operation, valuesAt } from './answer.ts';
import type { Check, Verdict } from './check.ts';

const LONGEST_RECORDED = 200;

type Finding = Omit<Verdict, 'name'>;

interface Album {
  id: string;
  isComplete: boolean;
  songs: unknown[];
}

const NO_CALL: Finding = {
  state: 'unchecked',
  detail: 'no call was seen: the catalog already held the answer, or the gateway is in production',
};

/** The parameters of each call to iTunes that the answer took. */
function callsIn({ extensions }: Answer): URLSearchParams[] {
  const calls = valuesAt({ data: { ...extensions } }, 'explain.fetches.upstreamCalls');
  return (calls as { upstream: string; target: string; cached: boolean }[])
    .filter(({ upstream, cached }) => upstream === 'itunes' && !cached)
    .map(({ target }) => new URLSearchParams(target.split('?')[1]));
}

/** The catalog hides a refusal by asking for each kind alone, so the calls are the evidence. */
function judgeCombined(answer: Answer): Finding | undefined {
  const entities = callsIn(answer).flatMap((call) => call.get('entity') ?? []);
  const alone = entities.filter((entity) => !entity.includes(','));
  if (entities.length === 0) return NO_CALL;
  if (alone.length === 0) return undefined;
  return {
    state: 'FAILED',
    detail: `several entities in one call were not enough: ${alone.join(', ')} took more calls`,
  };
}

/** Splits the albums of the first look-up into those that it gave, and those that it lost and a later one gave. */
function batchOf(answer: Answer): { given: Album[]; lost: Album[] } {
  const [first = [], ...later] = callsIn(answer).map((call) => call.get('id')?.split(',') ?? []);
  const albums = (valuesAt(answer, 'albumsByIds') as Album[]).filter(({ id }) => first.includes(id));
  const isAskedAgain = ({ id }: Album): boolean => later.some((ids) => ids.includes(id));
  // An album that is short the second time too has tracks that the store withholds.
  const lost = albums.filter(
    (album) => isAskedAgain(album) && (album.isComplete || album.songs.length >= LONGEST_RECORDED),
  );
  return { given: albums.filter((album) => !isAskedAgain(album)), lost };
}

function judgeSeveralAlbums(answer: Answer): Finding {
  const { given, lost } = batchOf(answer);
  if (given.length > 1) return { state: 'ok', detail: `one look-up gave the songs of ${given.length} albums` };
  if (lost.length > 0) return { state: 'FAILED', detail: 'one look-up did not give the songs of several albums' };
  return NO_CALL;
}

function judgeLongResponse(answer: Answer): Finding {
  const { given, lost } = batchOf(answer);
  const rows = given.reduce((total, { songs }) => total + 1 + songs.length, 0);
  if (lost.length > 0) return { state: 'FAILED', detail: 'a long look-up was cut short, which costs more calls' };
  if (rows > LONGEST_RECORDED) return { state: 'ok', detail: `one response had at least ${rows} rows` };
  return rows === 0 ? NO_CALL : { state: 'unchecked', detail: `the albums tried came to only ${rows} rows` };
}

/** What the catalog assumes of iTunes and no recording confirms. If one fails, answers stay right and cost more calls. */
export function itunesChecks(): Check[] {
  // Punctuation makes a text that no cache has seen, and does not change what it finds.
  const text = `Sigur Rós ${Array.from({ length: 6 }, () => '.,;:'[randomInt(4)]).join('')}`;
  const search: Operation = {
    query: `query Smoke($text: String!) {
      artists(name: $text, limit: 1) { id } albums(name: $text, limit: 1) { id } songs(name: $text, limit: 1) { id } }`,
    variables: { text },
  };
  const works = (answer: Answer): Operation => ({
    query: 'query Smoke($id: ID!) { artist(id: $id) { albums(limit: 1) { id } songs(limit: 1) { id } } }',
    variables: { id: valuesAt(answer, 'artists.id')[0] ?? '' },
  });
  const longAlbums = {
    operation: { query: '{ albums(name: "Classical", limit: 4) { id } }' },
    followUp: (answer: Answer): Operation => ({
      query: 'query Smoke($ids: [ID!]!) { albumsByIds(ids: $ids) { id isComplete songs(limit: 200) { id } } }',
      variables: { ids: valuesAt(answer, 'albums.id') },
    }),
  };
  const check = (name: string, path: string, rest: Pick<Check, 'operation' | 'followUp' | 'verdict'>): Check => ({
    name: `itunes ${name}`,
    upstream: 'itunes',
    evidence: (answer) => valuesAt(answer, path),
    shape: z.object({ id: z.string() }),
    ...rest,
  });
  return [
    check('combined search', 'songs', { operation: search, verdict: judgeCombined }),
    check('combined look-up', 'artist.songs', { operation: search, followUp: works, verdict: judgeCombined }),
    check('several albums', 'albumsByIds', { ...longAlbums, verdict: judgeSeveralAlbums }),
    check('long response', 'albumsByIds', { ...longAlbums, verdict: judgeLongResponse }),
  ];
}
