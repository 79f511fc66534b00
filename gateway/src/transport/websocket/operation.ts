import type { IncomingMessage } from 'node:http';
import type { Headers, Logger } from '@backline/service';
import type { Cancellation } from '../../core/cancellation.ts';
import type { Client } from '../../core/client.ts';
import { bodyTooLarge, codesOf, INTERNAL_ERROR, Refusal } from '../../core/errors.ts';
import { readParameters } from '../../core/parameters.ts';
import type { Clients } from '../../identity/clients.ts';
import type { Monitor, RequestReport } from '../../monitoring/monitor.ts';
import type { Pipeline } from '../../pipeline/pipeline.ts';
import type { Hub } from '../../subscriptions/hub.ts';
import type { Sink } from '../../subscriptions/subscriber.ts';

export interface OperationOptions {
  clients: Clients;
  pipeline: Pipeline;
  hub: Hub;
  monitor: Monitor;
  logger: Logger;
  maxBodyBytes: number;
}

/** A `subscribe` message, which may carry any type of operation. */
export interface Message {
  /** The upgrade request of its socket. */
  request: IncomingMessage;
  /** What its `connection_init` gave in place of headers. */
  headers: Headers;
  payload: unknown;
  bytes: number;
}

/** Resolves once a query or a mutation is answered, or a subscription is open. */
export type RunOperation = (message: Message, sink: Sink, cancellation: Cancellation) => Promise<void>;

/** Takes each operation through the same checks as one that came by HTTP. */
export function operationRunner(options: OperationOptions): RunOperation {
  const { clients, pipeline, hub, monitor, logger, maxBodyBytes } = options;

  async function serve(
    message: Message,
    client: Client,
    sink: Sink,
    cancellation: Cancellation,
  ): Promise<RequestReport> {
    await clients.admit(client);
    if (message.bytes > maxBodyBytes) throw bodyTooLarge(maxBodyBytes, message.bytes);
    const parameters = readParameters(message.payload);
    // The protocol has no way for a client to say that it can read deferred parts.
    const outcome = await pipeline.run({ client, parameters, canDefer: false, cancellation });
    if (outcome.kind === 'executed') {
      sink.send(JSON.stringify(outcome.result.response));
      sink.complete();
      return { operation: outcome.operation, errorCodes: cancellation.aborted ? [] : outcome.result.errorCodes };
    }
    const route = await hub.route(outcome, client);
    if (!cancellation.aborted) cancellation.onAbort(hub.open(route, client, sink));
    return { operation: outcome.admitted.summary, errorCodes: [] };
  }

  return async (message, sink, cancellation) => {
    const startedAt = performance.now();
    const client = await clients.identify(message.request, message.headers);
    const report = await serve(message, client, sink, cancellation).catch((err: unknown) => {
      if (!(err instanceof Refusal)) logger.error({ err, requestId: client.requestId }, 'An operation failed');
      const errors = err instanceof Refusal ? err.errors : [INTERNAL_ERROR];
      sink.refuse(errors);
      return { errorCodes: codesOf(errors) };
    });
    monitor.request(client, report, startedAt);
  };
}
