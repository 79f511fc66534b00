import type { ServerResponse } from 'node:http';
import type { GraphQLFormattedError } from 'graphql';
import type { Client as Caller } from '../core/client.ts';
import { jsonReply, send } from '../http/reply.ts';
import { type Connection, type Connections, GOODBYE_MS } from './connections.ts';
import type { Sink } from './hub.ts';
import type { Live } from './live.ts';
import { readParameters } from './parameters.ts';

const HEADERS = {
  'content-type': 'text/event-stream; charset=utf-8',
  'cache-control': 'no-store, no-transform',
  // nginx would otherwise hold events back.
  'x-accel-buffering': 'no',
};

/** One operation's results, in the "distinct connections" mode of the GraphQL over SSE protocol. */
class EventStream implements Connection, Sink {
  readonly transport = 'sse';
  readonly #response: ServerResponse;
  readonly #connections: Connections;

  constructor(response: ServerResponse, connections: Connections) {
    this.#response = response;
    this.#connections = connections;
  }

  get unsentBytes(): number {
    return this.#response.writableLength;
  }

  next(result: string): void {
    this.#write(`event: next\ndata: ${result}\n\n`);
  }

  complete(): void {
    this.#write('event: complete\ndata:\n\n');
    this.#response.end();
  }

  refuse(errors: readonly GraphQLFormattedError[]): void {
    this.next(JSON.stringify({ errors }));
    this.complete();
  }

  beat(): void {
    this.#write(':\n\n');
  }

  /** A stream that ends without `complete` is one that clients open again. */
  sendAway(): void {
    this.#response.end();
    setTimeout(() => this.destroy(), GOODBYE_MS).unref();
  }

  destroy(): void {
    this.#response.destroy();
  }

  #write(text: string): void {
    const response = this.#response;
    if (response.writableEnded || response.destroyed || !this.#connections.keepsUp(this)) return;
    if (!response.headersSent) response.writeHead(200, HEADERS);
    response.write(text);
  }
}

/** Throws a `Refusal` while there is still a status to give. */
export async function serveEventStream(
  { hub, connections }: Live,
  body: unknown,
  caller: Caller,
  response: ServerResponse,
): Promise<void> {
  const { exchange, result, route } = await hub.run(readParameters(body), caller);
  if (response.destroyed) return;
  const stream = new EventStream(response, connections);
  if (!route) {
    if (exchange.setCookies.length > 0) response.setHeader('set-cookie', exchange.setCookies);
    // Some clients list every type that they can read, whatever the operation.
    if (response.req.headers.accept?.includes('application/json')) {
      return send(response.req, response, jsonReply(200, result), []);
    }
    stream.next(JSON.stringify(result));
    return stream.complete();
  }

  const leave = connections.isClosing ? undefined : hub.open(route, caller, stream);
  stream.beat();
  if (!leave) return stream.sendAway();
  connections.add(stream);
  response.once('close', () => {
    leave();
    connections.remove(stream);
  });
}
