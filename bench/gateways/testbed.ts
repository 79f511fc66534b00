import { mkdtempDisposable, readFile, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { LogEntry } from '@backline/cli';
import { type Environment, HEADER } from '@backline/service';
import type { SampleData } from '@backline/simulator';
import { type Query, queryAt } from '../../e2e/support/query.ts';
import { type Account, signIn } from '../../e2e/support/sign-in.ts';
import { type openStack, REPOSITORY, type TestStack } from '../../e2e/support/stack.ts';
import { startServer } from './server-process.ts';
import { openUsageReceiver, type UsageReceiver } from './usage-receiver.ts';

const UNDER_LOAD = {
  // Ticketmaster's calls are spaced whatever the budget, which would make filling the caches take minutes.
  TICKETMASTER_API_KEY: '',
  LIKES_PER_MINUTE: '100000',
  EDITS_PER_MINUTE: '100000',
};

/** The subgraphs and the simulator that every gateway is put in front of. */
export interface Testbed extends AsyncDisposable {
  /** Its SUPERGRAPH holds the running subgraphs' addresses, so that any gateway can use it as it is. */
  environment: Environment;
  /** The checkout whose code runs. */
  root: string;
  data: SampleData;
  /** The settings that point a service at the simulator. */
  upstreams: Environment;
  accounts: Account[];
  /** For scratch files. */
  folder: string;
  usage: UsageReceiver;
  subgraphUrls: Record<string, string>;
  subgraphPids: Record<string, number>;
  subgraphMetricsUrls: string[];
}

interface Options {
  generatedArtists: number;
  accounts: number;
  /** Whether the subgraphs have to keep up with load. */
  isUnderLoad: boolean;
  /** Another checkout, whose subgraphs run on the simulator of this testbed. */
  beside?: { root: string; testbed: Testbed };
}

/** Production never logs a sign-in link, so accounts are made at a short-lived replica that is not in production. */
async function makeAccounts({ environment }: TestStack, root: string, count: number): Promise<Account[]> {
  const logs: LogEntry[] = [];
  await using replica = await startServer({
    args: ['services/community/src/main.ts'],
    cwd: root,
    environment: { ...environment, NODE_ENV: 'development' },
    onLine: (line) => line.startsWith('{') && logs.push(JSON.parse(line)),
  });
  const trusted = { [HEADER.secret]: environment.SUBGRAPH_SECRET ?? '', [HEADER.clientAddress]: '127.0.0.1' };
  const query: Query = (text, variables, headers) => queryAt(replica.url)(text, variables, { ...trusted, ...headers });
  const accounts: Account[] = [];
  while (accounts.length < count) accounts.push(await signIn({ query, logs }));
  return accounts;
}

export async function openTestbed({ generatedArtists, accounts, isUnderLoad, beside }: Options): Promise<Testbed> {
  await using cleanUps = new AsyncDisposableStack();
  const root = beside?.root ?? REPOSITORY;
  const support: { openStack: typeof openStack } = await import(pathToFileURL(join(root, 'e2e/support/stack.ts')).href);
  const stack = await support.openStack({
    gateway: false,
    simulator: { generatedArtists: beside ? 0 : generatedArtists },
    environment: {
      ...beside?.testbed.upstreams,
      NODE_ENV: 'production',
      METRICS_PORT: '0',
      ...(isUnderLoad && UNDER_LOAD),
    },
  });
  cleanUps.defer(stack.close);

  const folder = cleanUps.use(await mkdtempDisposable(join(tmpdir(), 'backline-bench-')));
  const SUPERGRAPH = join(folder.path, 'supergraph.graphql');
  const sdl = await readFile(join(root, 'supergraph.graphql'), 'utf8');
  const addressed = /(?<=@join__graph\(name: "([^"]+)", url: ")[^"]*/g;
  await writeFile(
    SUPERGRAPH,
    sdl.replace(addressed, (url, name: string) => stack.subgraphUrls[name] ?? url),
  );

  const testbed = {
    environment: { ...stack.environment, SUPERGRAPH },
    root,
    data: beside?.testbed.data ?? stack.simulator.data,
    upstreams: stack.simulator.environment,
    accounts: await makeAccounts(stack, root, accounts),
    folder: folder.path,
    usage: cleanUps.use(await openUsageReceiver()),
    subgraphUrls: stack.subgraphUrls,
    subgraphMetricsUrls: Object.keys(stack.subgraphUrls).flatMap((name) => stack.metricsUrls[name] ?? []),
    subgraphPids: Object.fromEntries(Object.keys(stack.subgraphUrls).map((name) => [name, stack.pid(name) ?? 0])),
  };
  const kept = cleanUps.move();
  return { ...testbed, [Symbol.asyncDispose]: () => kept.disposeAsync() };
}
