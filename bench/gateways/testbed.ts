import { mkdtempDisposable, readFile, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { LogEntry } from '@backline/cli';
import { type Environment, HEADER } from '@backline/service';
import type { SampleData } from '@backline/simulator';
import { type Query, queryAt } from '../../e2e/support/query.ts';
import { type Account, signIn } from '../../e2e/support/sign-in.ts';
import { openStack, REPOSITORY, type TestStack } from '../../e2e/support/stack.ts';
import { startServer } from './server-process.ts';

/** The subgraphs and the simulator that every gateway is put in front of. */
export interface Testbed extends AsyncDisposable {
  /** Its SUPERGRAPH holds the running subgraphs' addresses, so that any gateway can use it as it is. */
  environment: Environment;
  data: SampleData;
  accounts: Account[];
  subgraphPids: Record<string, number>;
}

interface Options {
  generatedArtists: number;
  accounts: number;
  /** Whether the subgraphs have to keep up with load. */
  isUnderLoad: boolean;
}

/** Production never logs a sign-in link, so accounts are made at a short-lived replica that is not in production. */
async function makeAccounts({ environment }: TestStack, count: number): Promise<Account[]> {
  const logs: LogEntry[] = [];
  await using replica = await startServer({
    args: ['services/community/src/main.ts'],
    cwd: REPOSITORY,
    environment: { ...environment, NODE_ENV: 'development' },
    onLine: (line) => line.startsWith('{') && logs.push(JSON.parse(line)),
  });
  const trusted = { [HEADER.secret]: environment.SUBGRAPH_SECRET ?? '', [HEADER.clientAddress]: '127.0.0.1' };
  const query: Query = (text, variables, headers) => queryAt(replica.url)(text, variables, { ...trusted, ...headers });
  const accounts: Account[] = [];
  while (accounts.length < count) accounts.push(await signIn({ query, logs }));
  return accounts;
}

export async function openTestbed({ generatedArtists, accounts, isUnderLoad }: Options): Promise<Testbed> {
  await using cleanUps = new AsyncDisposableStack();
  const stack = await openStack({
    gateway: false,
    simulator: { generatedArtists },
    // Ticketmaster's calls are spaced whatever the budget, which would make filling the caches take minutes.
    environment: { NODE_ENV: 'production', ...(isUnderLoad && { TICKETMASTER_API_KEY: '' }) },
  });
  cleanUps.defer(stack.close);

  const folder = cleanUps.use(await mkdtempDisposable(join(tmpdir(), 'backline-bench-')));
  const SUPERGRAPH = join(folder.path, 'supergraph.graphql');
  const sdl = await readFile(join(REPOSITORY, 'supergraph.graphql'), 'utf8');
  const addressed = /(?<=@join__graph\(name: "([^"]+)", url: ")[^"]*/g;
  await writeFile(
    SUPERGRAPH,
    sdl.replace(addressed, (url, name: string) => stack.subgraphUrls[name] ?? url),
  );

  const testbed = {
    environment: { ...stack.environment, SUPERGRAPH },
    data: stack.simulator.data,
    accounts: await makeAccounts(stack, accounts),
    subgraphPids: Object.fromEntries(Object.keys(stack.subgraphUrls).map((name) => [name, stack.pid(name) ?? 0])),
  };
  const kept = cleanUps.move();
  return { ...testbed, [Symbol.asyncDispose]: () => kept.disposeAsync() };
}
