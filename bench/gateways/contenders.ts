import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Environment, freePort } from '@backline/service';
import { PEERS } from './peers.ts';
import { type ServerProcess, startServer } from './server-process.ts';
import type { Testbed } from './testbed.ts';

/** `ref` is another commit's gateway, before that commit's own subgraphs. */
export const CONTENDERS = ['backline', 'ref', 'apolloGateway', 'apolloGatewayCached', 'hiveGateway'] as const;
export type Contender = (typeof CONTENDERS)[number];

export const HIVE_RUNTIMES = ['router', 'jit', 'default'] as const;

export interface Setup {
  testbed: Testbed;
  /** False turns off response caches, fetch caches and in-flight deduplication. */
  isCaching: boolean;
  hiveRuntime: (typeof HIVE_RUNTIMES)[number];
}

export interface RunningContender extends ServerProcess {
  metricsUrl?: string;
}

/** High enough never to refuse, while every request is still counted. */
const OUT_OF_THE_WAY = '1000000000';
const NO_CACHING = { REPLY_CACHE_MB: '0', FETCH_CACHE_MB: '0', MERGE_FETCHES: '0' };

export function isPeer(name: Contender): boolean {
  return name !== 'backline' && name !== 'ref';
}

export async function startContender(name: Contender, setup: Setup): Promise<RunningContender> {
  const { testbed, isCaching, hiveRuntime } = setup;
  const { environment, root } = testbed;
  if (!isPeer(name)) {
    // Each commit is launched as its own `npm start` would launch it.
    const launch: { NODE_FLAGS: string[]; MALLOC_SETTINGS?: Environment } = await import(
      pathToFileURL(join(root, 'packages/service/src/heap.ts')).href
    );
    const METRICS_PORT = String(await freePort());
    const server = await startServer({
      args: [...launch.NODE_FLAGS, 'gateway/src/main.ts'],
      cwd: root,
      environment: {
        ...launch.MALLOC_SETTINGS,
        ...environment,
        METRICS_PORT,
        RATE_LIMIT_PER_MINUTE: OUT_OF_THE_WAY,
        ...(!isCaching && NO_CACHING),
      },
    });
    return { ...server, metricsUrl: `http://127.0.0.1:${METRICS_PORT}/metrics` };
  }
  const hive = ['node_modules/@graphql-hive/gateway/dist/bin.js', 'supergraph', '-c', 'hive.config.ts', '--fork', '1'];
  return startServer({
    args: name === 'hiveGateway' ? [...hive, environment.SUPERGRAPH ?? ''] : ['apollo-gateway.ts'],
    cwd: PEERS,
    environment: {
      ...environment,
      HIVE_RUNTIME: hiveRuntime,
      CACHING: isCaching && name !== 'apolloGateway' ? '1' : '0',
    },
  });
}
