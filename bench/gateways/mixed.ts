import type { Artist, SampleData, Song } from '@backline/simulator';
import { parse, print } from 'graphql';
import { seededRandom, zipf } from '../support/random.ts';
import { readExample } from './examples.ts';
import { type Call, callOf, type Workload } from './load.ts';
import { PAGE, SET_LIKE, schemaOf, VARIABLE_SETS, withIsLiked } from './queries.ts';
import type { Testbed } from './testbed.ts';

const WRITE_SHARE = 0.02;
const TAIL_SHARE = 0.1;
const SIGNED_IN_SHARE = 0.2;
/** They only write, so that what the other accounts like stays as it is, and can be checked. */
export const WRITERS = 5;

/** A list of songs that nobody has asked for before, so neither it nor any of its fetches is in a gateway's cache. */
const TAIL = 'query Queue($ids: [ID!]!) { songsByIds(ids: $ids) { id name credit lyrics } }';
const TAIL_SONGS = 500;
const SONGS_IN_A_LIST = 4;

type VariablesFor = (artist: Artist, title: string) => Record<string, string>;

const byArtist: VariablesFor = ({ name }) => ({ name });
const bySong: VariablesFor = ({ name }, title) => ({ name: `${name} ${title}` });

/** The examples that read music, and what each is given. */
const EXAMPLES: Record<string, VariablesFor> = {
  'artist-songs': byArtist,
  'lyrics-and-tabs': bySong,
  'concert-weather': byArtist,
  'songs-with-artists': byArtist,
  'song-search': bySong,
  'paged-search': ({ name }) => ({ text: name }),
  greet: byArtist,
};

function firstSongs({ songs, generated }: SampleData): Song[] {
  const byArtist = new Map(songs.toReversed().map((song) => [song.album.artist, song]));
  return generated.slice(0, VARIABLE_SETS).flatMap((artist) => byArtist.get(artist) ?? []);
}

/** One request for each song's artist, most popular first, and the signed-in form of those that show a song. */
function popularCalls(testbed: Testbed, songs: Song[]): { anonymous: Call[]; signedIn: Call[] } {
  const schema = schemaOf(testbed);
  const readers = testbed.accounts.slice(0, -WRITERS);
  const examples = Object.entries(EXAMPLES).map(
    ([name, variablesFor]) => [print(parse(readExample(name))), variablesFor] as const,
  );
  const pages = [...examples, [PAGE, byArtist] as const].map(([query, variablesFor]) => ({
    query,
    variablesFor,
    signedInQuery: withIsLiked(query, schema),
    changes: query === PAGE && { changingField: 'likes' },
  }));
  const anonymous: Call[] = [];
  const signedIn: Call[] = [];
  for (const [rank, { album, name }] of songs.entries()) {
    const { query, variablesFor, signedInQuery, changes } = pages[rank % pages.length] as (typeof pages)[number];
    const variables = variablesFor(album.artist, name);
    const { headers } = readers[rank % readers.length] ?? {};
    anonymous.push({ ...callOf(query, variables), ...changes });
    if (signedInQuery) signedIn.push({ ...callOf(signedInQuery, variables, headers), ...changes });
  }
  return { anonymous, signedIn };
}

export function mixed(testbed: Testbed): Workload {
  const songs = firstSongs(testbed.data);
  const { anonymous, signedIn } = popularCalls(testbed, songs);
  const likesOf = ({ id }: Song): Call[] =>
    testbed.accounts
      .slice(-WRITERS)
      .flatMap(({ headers }) => ['ADD', 'REMOVE'].map((like) => callOf(SET_LIKE, { id: String(id), like }, headers)));
  const writes = songs.map(likesOf);
  const tailIds = songs.slice(0, TAIL_SONGS).map(({ id }) => String(id));
  const tailWarmers = Array.from({ length: TAIL_SONGS / 50 }, (_, at) =>
    callOf(TAIL, { ids: tailIds.slice(at * 50, at * 50 + 50) }),
  );
  /** Every gateway meets the same lists, so each response is still checked against the others'. */
  const tail = new Map<string, Call>();

  return {
    isCaching: true,
    hasPeers: true,
    fillsServices: true,
    calls: [...anonymous, ...signedIn, ...tailWarmers],
    traffic(seed) {
      const random = seededRandom(seed * 1_000_003);
      const pick = <Item>(items: readonly Item[] = []): Item => items[Math.floor(random() * items.length)] as Item;
      const [drawRank, drawSignedIn] = [zipf(songs.length, random), zipf(signedIn.length, random)];
      const newList = (): Call => {
        const call = callOf(TAIL, { ids: Array.from({ length: SONGS_IN_A_LIST }, () => pick(tailIds)) });
        if (!tail.has(call.body)) tail.set(call.body, call);
        return tail.get(call.body) as Call;
      };
      return () => {
        const draw = random();
        if (draw < WRITE_SHARE) return pick(writes[drawRank()]);
        if (draw < WRITE_SHARE + TAIL_SHARE) return newList();
        return (draw < 1 - SIGNED_IN_SHARE ? anonymous[drawRank()] : signedIn[drawSignedIn()]) as Call;
      };
    },
  };
}
