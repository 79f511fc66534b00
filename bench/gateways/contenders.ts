import { type Environment, NODE_FLAGS } from '@backline/service';
import { REPOSITORY } from '../../e2e/support/stack.ts';
import { PEERS } from './peers.ts';
import { type ServerProcess, startServer } from './server-process.ts';

export const CONTENDERS = ['backline', 'apolloGateway', 'apolloGatewayCached', 'hiveGateway'] as const;
export type Contender = (typeof CONTENDERS)[number];

export const HIVE_RUNTIMES = ['router', 'jit', 'default'] as const;

export interface Setup {
  environment: Environment;
  /** False turns off reply caches, fetch caches and merging. */
  isCaching: boolean;
  hiveRuntime: (typeof HIVE_RUNTIMES)[number];
}

/** High enough never to refuse, while every request is still counted. */
const OUT_OF_THE_WAY = '1000000000';
const NO_CACHING = { REPLY_CACHE_MB: '0', FETCH_CACHE_MB: '0', MERGE_FETCHES: '0' };

export function startContender(
  name: Contender,
  { environment, isCaching, hiveRuntime }: Setup,
): Promise<ServerProcess> {
  if (name === 'backline') {
    return startServer({
      args: [...NODE_FLAGS, 'gateway/src/main.ts'],
      cwd: REPOSITORY,
      environment: { ...environment, RATE_LIMIT_PER_MINUTE: OUT_OF_THE_WAY, ...(!isCaching && NO_CACHING) },
    });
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
