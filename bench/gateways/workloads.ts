import { readFileSync } from 'node:fs';
import { HEADER } from '@backline/service';
import type { Artist, SampleData } from '@backline/simulator';
import { buildSchema, type FieldNode, Kind, parse, print, TypeInfo, visit, visitWithTypeInfo } from 'graphql';
import { queryAt } from '../../e2e/support/query.ts';
import { seededRandom, zipf } from '../support/random.ts';
import { readExample } from './examples.ts';
import type { Call } from './load.ts';
import type { Testbed } from './testbed.ts';

export const VARIABLE_SETS = 2000;
const SIGNED_IN_SHARE = 1 / 5;
const LIKED_SONGS_EACH = 5;

export interface Workload {
  isCaching: boolean;
  /** Every distinct request. */
  calls: Call[];
  /** An endless stream of them, the same for the same seed. */
  traffic(seed: number): () => Call;
  /** How many times the peer's figure Backline aims for. */
  target: { figure: 'rps' | 'perCpuSecond'; stock: number; cached: number };
}

/** Catalog, content, events and weather, in a plan three fetches deep. */
export const FOUR_SUBGRAPHS = `query ArtistPage($name: String!) {
  artists(name: $name, limit: 1) {
    id name genre
    songs(limit: 5) { id name album lyrics tabs }
    events(limit: 5) { date venue { name city } weather { condition temperature(unit: C) { high low } } }
  }
}`;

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

export function callOf(query: string, variables: object, headers: Record<string, string> = {}): Call {
  return { body: JSON.stringify({ query, variables }), headers: { 'content-type': 'application/json', ...headers } };
}

/** Undefined for a query that selects no song. */
function withIsLiked(query: string, supergraphFile: string): string | undefined {
  const types = new TypeInfo(buildSchema(readFileSync(supergraphFile, 'utf8'), { assumeValidSDL: true }));
  const isLiked: FieldNode = { kind: Kind.FIELD, name: { kind: Kind.NAME, value: 'isLiked' } };
  const visitor = visitWithTypeInfo(types, {
    SelectionSet: {
      leave: (set) =>
        types.getParentType()?.name === 'Song' ? { ...set, selections: [...set.selections, isLiked] } : undefined,
    },
  });
  const text = print(visit(parse(query), visitor));
  return text.includes('isLiked') ? text : undefined;
}

function firstTitles({ songs }: SampleData): Map<Artist, string> {
  return new Map(songs.toReversed().map(({ album, name }) => [album.artist, name]));
}

/** Gives each account likes among the songs it will ask about, so that one viewer's answer is wrong for another. */
export async function likeSongs({ accounts, data, environment }: Testbed): Promise<void> {
  const query = queryAt(environment.COMMUNITY_SUBGRAPH_URL ?? '');
  const secret = { [HEADER.secret]: environment.SUBGRAPH_SECRET ?? '' };
  const mutation = 'mutation ($id: ID!) { setLike(songId: $id, like: ADD) { id } }';
  for (const [index, { headers }] of accounts.entries()) {
    const songs = data.songs.filter(({ album }) => album.artist === data.generated[index]).slice(0, LIKED_SONGS_EACH);
    for (const { id } of songs) {
      const { errors } = await query(mutation, { id }, { ...secret, ...headers });
      if (errors) throw new Error(`Could not like a song: ${errors[0]?.message}`);
    }
  }
}

function mixed({ data, accounts, environment }: Testbed): Workload {
  const titles = firstTitles(data);
  const examples = Object.entries(EXAMPLES).map(([name, variablesFor]) => {
    const query = print(parse(readExample(name)));
    return { query, variablesFor, signedInQuery: withIsLiked(query, environment.SUPERGRAPH ?? '') };
  });
  const anonymous: Call[] = [];
  const signedIn: Call[] = [];
  for (const [rank, artist] of data.generated.slice(0, VARIABLE_SETS).entries()) {
    const { query, variablesFor, signedInQuery } = examples[rank % examples.length] as (typeof examples)[number];
    const variables = variablesFor(artist, titles.get(artist) ?? '');
    anonymous.push(callOf(query, variables));
    if (signedInQuery) signedIn.push(callOf(signedInQuery, variables, accounts[rank % accounts.length]?.headers));
  }
  return {
    isCaching: true,
    calls: [...anonymous, ...signedIn],
    traffic(seed) {
      const random = seededRandom(seed);
      const [drawAnonymous, drawSignedIn] = [zipf(anonymous.length, random), zipf(signedIn.length, random)];
      return () => (random() < SIGNED_IN_SHARE ? signedIn[drawSignedIn()] : anonymous[drawAnonymous()]) as Call;
    },
    target: { figure: 'rps', stock: 5, cached: 1.5 },
  };
}

function repeated(isCaching: boolean, target: Workload['target']): Workload {
  const call = callOf(FOUR_SUBGRAPHS, { name: 'Blink-182' });
  return { isCaching, calls: [call], traffic: () => () => call, target };
}

export const WORKLOADS: Record<string, (testbed: Testbed) => Workload> = {
  hot: () => repeated(true, { figure: 'rps', stock: 30, cached: 2 }),
  mixed,
  uncached: () => repeated(false, { figure: 'perCpuSecond', stock: 1.3, cached: 1.3 }),
};
