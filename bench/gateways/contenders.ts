import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Environment } from '@backline/service';
import { startGrafbase } from './grafbase.ts';
import { PEERS } from './peers.ts';
import { reservePort, type ServerProcess, startServer } from './server-process.ts';
import type { Testbed } from './testbed.ts';

/** The working tree's gateway with one thing taken out, to show what that thing costs or gains. Run only when named. */
export const VARIANTS = ['noUsageReports', 'noTokens', 'noBatching'] as const;
const PEER_NAMES = ['apolloGateway', 'apolloGatewayCached', 'hiveGateway', 'grafbase'] as const;
/** `ref` is another commit's gateway, before that commit's own subgraphs. */
export const CONTENDERS = ['backline', ...VARIANTS, 'ref', ...PEER_NAMES] as const;
export type Contender = (typeof CONTENDERS)[number];

export const HIVE_RUNTIMES = ['router', 'jit', 'default'] as const;

export interface Setup {
  testbed: Testbed;
  /** False turns off response caches, fetch caches and in-flight deduplication. */
  isCaching: boolean;
  hiveRuntime?: (typeof HIVE_RUNTIMES)[number];
  /** The subgraphs whose entities Grafbase caches. */
  grafbaseCache?: readonly string[] | undefined;
}

export interface RunningContender extends ServerProcess {
  metricsUrl?: string;
}

/** High enough never to refuse, while every request is still counted. */
const OUT_OF_THE_WAY = '1000000000';
const NO_CACHING = { REPLY_CACHE_MB: '0', FETCH_CACHE_MB: '0', MERGE_FETCHES: '0' };

export function isPeer(name: Contender): boolean {
  return PEER_NAMES.some((peer) => peer === name);
}

async function startBackline(name: Contender, { testbed, isCaching }: Setup): Promise<RunningContender> {
  const { environment, root, usage } = testbed;
  // Each commit is launched as its own `npm start` would launch it.
  const launch: { NODE_FLAGS: string[]; MALLOC_SETTINGS?: Environment } = await import(
    pathToFileURL(join(root, 'packages/service/src/heap.ts')).href
  );
  const preload = name === 'noTokens' ? ['--import', import.meta.resolve('./without-tokens.ts')] : [];
  const METRICS_PORT = String(await reservePort());
  const server = await startServer({
    args: [...launch.NODE_FLAGS, ...preload, 'gateway/src/main.ts'],
    cwd: root,
    environment: {
      ...launch.MALLOC_SETTINGS,
      ...environment,
      METRICS_PORT,
      RATE_LIMIT_PER_MINUTE: OUT_OF_THE_WAY,
      ...(name !== 'ref' && name !== 'noUsageReports' && usage.settings),
      ...(name === 'noBatching' && { BATCH_FETCHES: '0' }),
      ...(!isCaching && NO_CACHING),
    },
  });
  return { ...server, metricsUrl: `http://127.0.0.1:${METRICS_PORT}/metrics` };
}

/** @apollo/gateway refuses a supergraph with rules that it cannot enforce. Our subgraphs check for themselves as well. */
function supergraphForPeers({ environment, folder }: Testbed): string {
  const file = join(folder, 'peers.graphql');
  const sdl = readFileSync(environment.SUPERGRAPH ?? '', 'utf8');
  writeFileSync(file, sdl.replace(/(\/(?:authenticated|requiresScopes)\/[^)]*?), for: SECURITY/g, '$1'));
  return file;
}

export function startContender(name: Contender, setup: Setup): Promise<RunningContender> {
  const { testbed, isCaching, hiveRuntime, grafbaseCache = [] } = setup;
  if (!isPeer(name)) return startBackline(name, setup);
  if (name === 'grafbase')
    return startGrafbase(testbed, { deduplicates: isCaching, cached: isCaching ? grafbaseCache : [] });
  const environment = { ...testbed.environment, SUPERGRAPH: supergraphForPeers(testbed) };
  const hive = ['node_modules/@graphql-hive/gateway/dist/bin.js', 'supergraph', '-c', 'hive.config.ts', '--fork', '1'];
  return startServer({
    args: name === 'hiveGateway' ? [...hive, environment.SUPERGRAPH] : ['apollo-gateway.ts'],
    cwd: PEERS,
    environment: {
      ...environment,
      HIVE_RUNTIME: hiveRuntime,
      CACHING: isCaching && name !== 'apolloGateway' ? '1' : '0',
    },
  });
}
