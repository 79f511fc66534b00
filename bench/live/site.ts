import { HEADER } from '@backline/service';
import { type Query, queryAt } from '../../e2e/support/query.ts';
import { type Account, signIn } from '../../e2e/support/sign-in.ts';
import type { TestStack } from '../../e2e/support/stack.ts';

export async function ask<Data>(query: Query, ...request: Parameters<Query>): Promise<Data> {
  const { data, errors } = await query<Data>(...request);
  if (errors || !data) throw new Error(`A request failed: ${JSON.stringify(errors)}`);
  return data;
}

/** Asks community directly, as if from many addresses, since one client may only sign in 30 times. */
export async function openAccounts(stack: TestStack, count: number): Promise<Account[]> {
  const community = queryAt(stack.subgraphUrls.community ?? '');
  const accounts: Account[] = [];
  for (let number = 0; number < count; number += 1) {
    const from = {
      [HEADER.secret]: stack.environment.SUBGRAPH_SECRET ?? '',
      [HEADER.clientAddress]: `198.18.${number >> 8}.${number & 255}`,
    };
    const query: Query = (text, variables, headers) => community(text, variables, { ...from, ...headers });
    accounts.push(await signIn({ logs: stack.logs, query }));
  }
  return accounts;
}

/** Songs that the services have already fetched from their upstreams, and that the gateway has never joined. */
export async function warmSongs(stack: TestStack, count: number): Promise<string[]> {
  const ids = stack.simulator.data.songs.slice(0, count).map(({ id }) => String(id));
  const query = 'query ($id: ID!) { song(id: $id) { warmed: name artist { id } lyricsDetail { __typename } } }';
  await Promise.all(ids.map((id) => ask(stack.query, query, { id })));
  return ids;
}
