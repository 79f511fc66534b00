import type { IncomingMessage } from 'node:http';
import type { Headers, Logger } from '@backline/service';
import { CloseCode, type Server } from 'graphql-ws';
import type { WebSocket } from 'ws';
import { type Connection, type Connections, GOODBYE_MS } from '../../subscriptions/connections.ts';

const GOING_AWAY = 1001;

/** One client's socket. It gives graphql-ws what that lacks: a bound on unsent data, and a way to stop gracefully. */
export class Session implements Connection {
  readonly transport = 'websocket';
  readonly request: IncomingMessage;
  /** Those that came as connection parameters. */
  headers: Headers = {};
  /** The size of the message that is being handled. */
  messageBytes = 0;
  readonly #socket: WebSocket;
  readonly #connections: Connections;
  readonly #logger: Logger;
  #goodbye: NodeJS.Timeout | undefined;
  #hasAnswered = true;
  #isLeaving = false;
  #running = 0;

  constructor(socket: WebSocket, request: IncomingMessage, connections: Connections, logger: Logger) {
    this.request = request;
    this.#socket = socket;
    this.#connections = connections;
    this.#logger = logger;
  }

  get unsentBytes(): number {
    return this.#socket.bufferedAmount;
  }

  speak(protocol: Server<Session>): void {
    const socket = this.#socket;
    const closed = protocol.opened(
      {
        protocol: socket.protocol,
        send: (message) => this.send(message),
        close: (code, reason) => this.close(code, reason),
        onMessage: (handle) => socket.on('message', (data: Buffer) => this.#receive(data, handle)),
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

  #receive(data: Buffer, handle: (message: string) => Promise<void>): void {
    if (this.#socket.readyState !== this.#socket.OPEN) return;
    this.messageBytes = data.length;
    handle(data.toString()).catch((err: unknown) => {
      // graphql-ws throws for a well-formed message that only a server may send.
      this.#logger.debug({ err }, 'A WebSocket message was not understood');
      this.close(CloseCode.BadRequest, 'Invalid message received');
    });
  }

  #isWritable(): boolean {
    return this.#socket.readyState === this.#socket.OPEN && this.#connections.keepsUp(this);
  }
}
