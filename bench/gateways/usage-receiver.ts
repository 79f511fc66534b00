import { createServer } from 'node:http';
import { type Environment, listen } from '@backline/service';

export interface UsageReceiver extends AsyncDisposable {
  /** What has a gateway report here. */
  settings: Environment;
  readonly reports: number;
}

/** Takes usage reports and only counts them: a registry would run on other cores than the gateway's. */
export async function openUsageReceiver(): Promise<UsageReceiver> {
  const server = createServer((request, response) => {
    if (request.url === '/api/ingress/traces') receiver.reports += 1;
    request.resume().on('end', () => response.end('{}'));
  });
  const origin = await listen(server, 0, '127.0.0.1');
  const receiver = {
    settings: {
      APOLLO_USAGE_REPORTING_INGRESS_URL: origin,
      APOLLO_KEY: 'a-key-for-the-benchmark',
      APOLLO_GRAPH_REF: 'backline@benchmark',
    },
    reports: 0,
    [Symbol.asyncDispose]: () => server[Symbol.asyncDispose](),
  };
  return receiver;
}
