import type { FormattedExecutionResult } from 'graphql';
import { createClient as createSseClient } from 'graphql-sse';
import { createClient as createSocketClient } from 'graphql-ws';
import { WebSocket } from 'ws';

export type Transport = 'websocket' | 'sse';

export interface SubscribeOptions<Data> {
  url: string;
  transport: Transport;
  query: string;
  variables?: Record<string, unknown>;
  /** Sent with the POST or the upgrade. */
  headers?: Record<string, string> | undefined;
  connectionParams?: Record<string, string> | undefined;
  /** Also called, with the errors, if the subscription fails. */
  onResult(result: FormattedExecutionResult<Data>): void;
}

/** Subscribes with a standard client on a connection of its own, and returns the way to close that. */
export function subscribe<Data>(options: SubscribeOptions<Data>): () => Promise<void> {
  const { url, transport, query, variables, headers = {}, connectionParams, onResult } = options;
  const client =
    transport === 'sse'
      ? createSseClient({ url, headers })
      : createSocketClient({
          url: url.replace(/^http/, 'ws'),
          connectionParams,
          webSocketImpl: class extends WebSocket {
            constructor(address: string, protocol: string) {
              super(address, protocol, { headers });
            }
          },
        });
  const unsubscribe = client.subscribe(
    { query, variables },
    {
      next: (result: unknown) => onResult(result as FormattedExecutionResult<Data>),
      error: (error) => onResult({ errors: Array.isArray(error) ? error : [{ message: 'The connection failed.' }] }),
      complete: () => {},
    },
  );
  return async () => {
    unsubscribe();
    await Promise.resolve(client.dispose()).catch(() => {});
  };
}

/** The sum of one metric over all its labels. */
export async function readMetric(metricsUrl: string | undefined, name: string): Promise<number> {
  if (!metricsUrl) throw new Error('The stack serves no metrics. Set METRICS_PORT.');
  const lines = (await (await fetch(metricsUrl)).text()).split('\n');
  return lines
    .filter((line) => line.startsWith(`${name}{`))
    .reduce((sum, line) => sum + Number(line.slice(line.lastIndexOf(' '))), 0);
}
