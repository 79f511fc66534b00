import type { ServerResponse } from 'node:http';
import type { GraphQLFormattedError } from 'graphql';
import { type Connection, type Connections, GOODBYE_MS } from '../../subscriptions/connections.ts';
import type { Sink } from '../../subscriptions/subscriber.ts';
import { FRAMINGS, type Framing, STREAM_HEADERS } from './framing.ts';
import type { HeaderList } from './headers.ts';

/** One operation's results in one HTTP response, as server-sent events or as multipart. */
export class SubscriptionStream implements Connection, Sink {
  readonly transport: keyof typeof FRAMINGS;
  readonly #framing: Framing;
  readonly #target: ServerResponse;
  readonly #headers: HeaderList;
  readonly #connections: Connections;

  constructor(transport: keyof typeof FRAMINGS, target: ServerResponse, headers: HeaderList, connections: Connections) {
    this.transport = transport;
    this.#framing = FRAMINGS[transport];
    this.#target = target;
    this.#headers = headers;
    this.#connections = connections;
  }

  get unsentBytes(): number {
    return this.#target.writableLength;
  }

  send(result: string): void {
    this.#write(this.#framing.result(result));
  }

  complete(): void {
    this.#write(this.#framing.completion);
    this.#target.end();
  }

  refuse(errors: readonly GraphQLFormattedError[]): void {
    this.send(JSON.stringify({ errors }));
    this.complete();
  }

  beat(): void {
    this.#write(this.#framing.heartbeat);
  }

  sendAway(): void {
    this.#write(this.#framing.interruption);
    this.#target.end();
    setTimeout(() => this.destroy(), GOODBYE_MS).unref();
  }

  destroy(): void {
    this.#target.destroy();
  }

  /** The headers wait for the first write, so that until then a refusal can still have a status. */
  #write(text: string): void {
    const target = this.#target;
    if (target.writableEnded || target.destroyed || !this.#connections.keepsUp(this)) return;
    if (target.headersSent) return void target.write(text);
    const { contentType, opening } = this.#framing;
    target.writeHead(200, [...this.#headers, ...STREAM_HEADERS, 'content-type', contentType]).write(opening + text);
  }
}
