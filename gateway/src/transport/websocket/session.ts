import type { IncomingMessage } from 'node:http';
import type { Headers, Logger } from '@backline/service';
import { CloseCode, MessageType, type Server } from 'graphql-ws';
import type { WebSocket } from 'ws';
import { Refusal } from '../../core/errors.ts';
import { isRecord } from '../../core/json.ts';
import { parseClientJson } from '../../core/parameters.ts';
import { type Connection, type Connections, GOODBYE_MS } from '../../subscriptions/connections.ts';
import type { Message } from './operation.ts';

const GOING_AWAY = 1001;
const NO_MESSAGE: Pick<Message, 'payload' | 'bytes'> = { payload: undefined, bytes: 0 };

/** One client's socket. It gives graphql-ws what that lacks: a bound on unsent data, and a way to stop gracefully. */
export class Session implements Connection {
  readonly transport = 'websocket';
  /** Those that came as connection parameters. */
  headers: Headers = {};
  /** The message that is being handled, if it is an operation. */
  #message = NO_MESSAGE;
  readonly #request: IncomingMessage;
  readonly #socket: WebSocket;
  readonly #connections: Connections;
  readonly #logger: Logger;
  #goodbye: NodeJS.Timeout | undefined;
  #hasAnswered = true;
  #isLeaving = false;
  #running = 0;

  constructor(socket: WebSocket, request: IncomingMessage, connections: Connections, logger: Logger) {
    this.#request = request;
    this.#socket = socket;
    this.#connections = connections;
    this.#logger = logger;
  }

  get unsentBytes(): number {
    return this.#socket.bufferedAmount;
  }

  speak(protocol: Server<Session>, maxValues: number): void {
    const socket = this.#socket;
    const closed = protocol.opened(
      {
        protocol: socket.protocol,
        send: (message) => this.send(message),
        close: (code, reason) => this.close(code, reason),
        onMessage: (handle) => socket.on('message', (data: Buffer) => this.#receive(data, maxValues, handle)),
      },
      this,
    );
    this.#connections.add(this);
    socket.on('ping', () => this.#isWritable());
    socket.on('pong', () => {
      this.#hasAnswered = true;
    });
    // A bad or oversized frame. `ws` closes the socket with the fitting code.
    socket.on('error', () => {});
    socket.once('close', (code, reason) => {
      clearTimeout(this.#goodbye);
      this.#connections.remove(this);
      void closed(code, String(reason));
    });
  }

  takeMessage(): Message {
    const message = { request: this.#request, headers: this.headers, ...this.#message };
    this.#message = NO_MESSAGE;
    return message;
  }

  /** Runs an operation, unless the gateway is stopping. The socket stays open until its result has been sent. */
  async run(operation: () => Promise<void>): Promise<void> {
    if (this.#isLeaving) return;
    this.#running += 1;
    await operation().catch((err: unknown) => {
      this.#logger.error({ err }, 'An operation failed');
      this.close(CloseCode.InternalServerError, 'Internal server error');
    });
    this.#running -= 1;
    if (this.#isLeaving) setImmediate(() => this.sendAway());
  }

  send(message: string): void {
    if (this.#isWritable()) this.#socket.send(message);
  }

  beat(): void {
    if (this.#hasAnswered) this.#socket.ping();
    else this.destroy();
    this.#hasAnswered = false;
  }

  /** Operations under way are answered first: a client sends any other again, which would repeat a mutation. */
  sendAway(): void {
    this.#isLeaving = true;
    if (this.#running === 0) this.close(GOING_AWAY, 'The gateway is stopping');
  }

  close(code?: number, reason?: string): void {
    this.#goodbye ??= setTimeout(() => this.destroy(), GOODBYE_MS).unref();
    this.#socket.close(code, reason);
  }

  destroy(): void {
    this.#socket.terminate();
  }

  async #receive(data: Buffer, maxValues: number, handle: (message: string) => Promise<void>): Promise<void> {
    if (this.#socket.readyState !== this.#socket.OPEN) return;
    const text = data.toString();
    try {
      const message = parseClientJson(text, maxValues, 'The message');
      if (!isRecord(message) || message.type !== MessageType.Subscribe) return await handle(text);
      this.#message = { payload: message.payload, bytes: data.length };
      // graphql-ws would round the payload's long integers, and refuse one that names its document by an id alone.
      await handle(JSON.stringify({ id: message.id, type: message.type, payload: { query: '' } }));
    } catch (err) {
      // graphql-ws throws for a well-formed message that only a server may send.
      this.#logger.debug({ err }, 'A WebSocket message was not understood');
      this.close(CloseCode.BadRequest, err instanceof Refusal ? err.message : 'Invalid message received');
    }
  }

  #isWritable(): boolean {
    return this.#socket.readyState === this.#socket.OPEN && this.#connections.keepsUp(this);
  }
}
