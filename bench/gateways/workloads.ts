import { HEADER } from '@backline/service';
import { parse, validate } from 'graphql';
import { queryAt } from '../../e2e/support/query.ts';
import { type Call, callOf, type Workload } from './load.ts';
import { mixed, WRITERS } from './mixed.ts';
import { FOUR_SUBGRAPHS, PAGE, SET_LIKE, SIGNED_IN_PAGE, schemaOf } from './queries.ts';
import type { Testbed } from './testbed.ts';

const ARTIST = { name: 'Blink-182' };
const LIKED_SONGS_EACH = 5;

/** Gives each reader likes among the songs it will ask about, so that one viewer's answer is wrong for another. */
export async function likeSongs({ accounts, data, environment }: Testbed): Promise<void> {
  const query = queryAt(environment.COMMUNITY_SUBGRAPH_URL ?? '');
  const secret = { [HEADER.secret]: environment.SUBGRAPH_SECRET ?? '' };
  const onThePage = data.songs.filter(({ album }) => album.artist.name === ARTIST.name);
  for (const [index, { headers }] of accounts.slice(0, -WRITERS).entries()) {
    const own = data.songs.filter(({ album }) => album.artist === data.generated[index]).slice(0, LIKED_SONGS_EACH);
    for (const { id } of [...own, ...onThePage.filter((_song, at) => (at + index) % 3 === 0)]) {
      const { errors } = await query(SET_LIKE, { id, like: 'ADD' }, { ...secret, ...headers });
      if (errors) throw new Error(`Could not like a song: ${errors[0]?.message}`);
    }
  }
}

/** Whether the testbed's commit has every field that the workload asks for. */
export function canRun(testbed: Testbed, { calls }: Workload): boolean {
  const schema = schemaOf(testbed);
  const queries = new Set<string>(calls.map(({ body }) => JSON.parse(body).query));
  return [...queries].every((query) => validate(schema, parse(query)).length === 0);
}

function inTurn(calls: Call[], kind: Pick<Workload, 'isCaching' | 'hasPeers' | 'grafbaseCache'>): Workload {
  let sent = 0;
  return { ...kind, calls, traffic: () => () => calls[sent++ % calls.length] as Call };
}

export const WORKLOADS: Record<string, (testbed: Testbed) => Workload> = {
  uncached: () => inTurn([callOf(FOUR_SUBGRAPHS, ARTIST)], { isCaching: false, hasPeers: true }),
  hot: () =>
    inTurn([callOf(FOUR_SUBGRAPHS, ARTIST)], {
      isCaching: true,
      hasPeers: true,
      grafbaseCache: ['catalog', 'content', 'events', 'weather'],
    }),
  page: () => inTurn([callOf(PAGE, ARTIST)], { isCaching: true, hasPeers: false }),
  signedIn: ({ accounts }) =>
    inTurn(
      accounts.slice(0, -WRITERS).map(({ headers }) => callOf(SIGNED_IN_PAGE, ARTIST, headers)),
      { isCaching: true, hasPeers: false },
    ),
  mixed,
};
