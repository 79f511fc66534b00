import { launchNode } from '@backline/cli';
import { type Environment, freePort } from '@backline/service';
import type { TestStack } from './stack.ts';

export interface Replica {
  url: string;
  metricsUrl: string;
  close(): Promise<void>;
}

/** A second process of the gateway or of a service, with the stack's settings. It logs to the stack's `logs`. */
export async function startReplica(stack: TestStack, name: string, environment: Environment = {}): Promise<Replica> {
  const [port, metricsPort] = await Promise.all([freePort(), freePort()]);
  const settings = { ...stack.environment, PORT: `${port}`, METRICS_PORT: `${metricsPort}`, ...environment };
  const launch = launchNode(name, stack.folders[name] ?? '', settings, (entry) => stack.logs.push(entry));
  const running = await launch(new AbortController().signal);
  return {
    url: `http://127.0.0.1:${port}/graphql`,
    metricsUrl: `http://127.0.0.1:${metricsPort}/metrics`,
    async close() {
      running.signal('SIGTERM');
      await running.ended;
    },
  };
}
