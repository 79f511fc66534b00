import type { SubscriptionRuntime } from './settings.ts';

/** How long a client that is asked to go has to take the hint. */
export const GOODBYE_MS = 1000;

export type Transport = 'websocket' | 'sse' | 'multipart';

export interface Connection {
  readonly transport: Transport;
  /** Written, and not yet taken by the operating system. */
  readonly unsentBytes: number;
  /** Keeps proxies from closing it, and finds out whether the client is still there. */
  beat(): void;
  /** Ends it in a way that makes a standard client connect again. */
  sendAway(): void;
  destroy(): void;
}

/** Every open WebSocket and subscription stream. */
export class Connections {
  readonly #runtime: SubscriptionRuntime;
  readonly #open = new Set<Connection>();
  readonly #heartbeat: NodeJS.Timeout;
  readonly #countDropped: (labels: { transport: Transport }) => void;
  readonly #emptied = Promise.withResolvers<void>();
  #isClosing = false;

  constructor(runtime: SubscriptionRuntime) {
    const { metrics, settings } = runtime;
    this.#runtime = runtime;
    this.#heartbeat = setInterval(() => {
      for (const connection of this.#open) connection.beat();
    }, settings.SUBSCRIBER_HEARTBEAT_MS).unref();
    metrics.gauge('backline_gateway_live_connections', 'Open sockets and streams', [], () => [[{}, this.#open.size]]);
    this.#countDropped = metrics.counter('backline_gateway_slow_subscribers_total', 'Dropped for not reading', [
      'transport',
    ]);
  }

  get isClosing(): boolean {
    return this.#isClosing;
  }

  add(connection: Connection): void {
    this.#open.add(connection);
  }

  remove(connection: Connection): void {
    this.#open.delete(connection);
    if (this.#isClosing && this.#open.size === 0) this.#emptied.resolve();
  }

  /** Asked before each write, so that one large result never drops a client. One that has fallen behind is dropped. */
  keepsUp(connection: Connection): boolean {
    const { settings, logger } = this.#runtime;
    const { transport, unsentBytes } = connection;
    if (unsentBytes <= settings.SUBSCRIBER_BUFFER_BYTES) return true;
    this.#countDropped({ transport });
    logger.info({ event: 'subscriber-dropped', transport, unsentBytes }, 'Dropped a subscriber that stopped reading');
    connection.destroy();
    return false;
  }

  async close(): Promise<void> {
    this.#isClosing = true;
    clearInterval(this.#heartbeat);
    for (const connection of this.#open) connection.sendAway();
    if (this.#open.size > 0) await this.#emptied.promise;
  }
}
