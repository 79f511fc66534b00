import { randomUUID } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type LogEntry, type Stack, type StackOptions, startStack } from '@backline/cli';
import type { Environment } from '@backline/service';
import type { Simulator } from '@backline/simulator';
import { type Query, queryAt } from './query.ts';

export const REPOSITORY = fileURLToPath(new URL('../..', import.meta.url));

export interface TestStackOptions extends Pick<StackOptions, 'only' | 'gateway' | 'registry' | 'config'> {
  /** Settings that win over every other, the simulator's included. An empty one counts as unset. */
  environment?: Environment;
  simulator?: StackOptions['offline'];
  /** Keeps the default call budgets and rate limit, which are otherwise raised out of the way. */
  defaultLimits?: boolean;
}

export interface TestStack extends Stack {
  simulator: Simulator;
  /** Every line that any process has logged. */
  logs: LogEntry[];
  query: Query;
}

/** What a process needs from the machine, without the developer's own Backline settings. */
export function machineEnvironment(): Environment {
  const names = ['PATH', 'HOME', 'TMPDIR', 'TEMP', 'SystemRoot', 'TZ'];
  return Object.fromEntries(names.map((name) => [name, process.env[name]]));
}

/** The whole stack against the simulator, on free ports and an empty data folder. */
export async function openStack(options: TestStackOptions = {}): Promise<TestStack> {
  const { environment, simulator = {}, defaultLimits = false, ...parts } = options;
  const dataDir = await mkdtemp(join(tmpdir(), 'backline-'));
  const removeData = (): Promise<void> => rm(dataDir, { recursive: true, force: true });
  const logs: LogEntry[] = [];
  const stack = await startStack({
    config: join(REPOSITORY, 'supergraph.yaml'),
    ...parts,
    dataDir,
    offline: simulator,
    keepBudgets: defaultLimits,
    environment: {
      ...machineEnvironment(),
      PORT: '0',
      REGISTRY_PORT: '0',
      JWT_SECRET: randomUUID(),
      SUBGRAPH_SECRET: randomUUID(),
      RATE_LIMIT_PER_MINUTE: defaultLimits ? undefined : '0',
    },
    overrides: environment,
    log: (entry) => logs.push(entry),
  }).catch(async (error) => {
    await removeData();
    const output = logs.filter(({ level }) => level === 'error').map(({ service, msg }) => `\n${service}: ${msg}`);
    throw new Error(`${error.message}${output.join('')}`, { cause: error });
  });
  return {
    ...stack,
    simulator: stack.simulator as Simulator,
    logs,
    query: queryAt(stack.url),
    close: () => stack.close().finally(removeData),
  };
}
