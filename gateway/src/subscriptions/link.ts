import type { GraphQLFormattedError } from 'graphql';
import { type Client, createClient, type SubscribePayload } from 'graphql-ws';
import { WebSocket } from 'ws';
import type { SubgraphResponse } from '../core/fetch.ts';
import { parseJson } from '../core/json.ts';
import type { Subgraph } from '../fetch/subgraph.ts';
import { type Hints, NO_HINTS, readHints } from './hints.ts';
import type { SubscriptionRuntime } from './settings.ts';

const CONNECT_TIMEOUT_MS = 3000;
/** How long it stays open with nothing to carry. */
const IDLE_MS = 1000;

export interface Interruption {
  errors: readonly GraphQLFormattedError[];
  /** False if the subscription never began. */
  wasRunning: boolean;
}

export interface Listener {
  event(event: SubgraphResponse): void;
  /** Called once, and nothing follows it. There is no interruption if the subgraph simply has no more to send. */
  end(interruption?: Interruption): void;
}

/** One graphql-ws connection to a subgraph. It never reconnects, and it closes when it has carried nothing for a while. */
export class Link {
  readonly #subgraph: Subgraph;
  readonly #client: Client;
  readonly #listeners = new Set<Listener>();
  readonly #onClose: () => void;
  #socket: WebSocket | undefined;
  /** The message that graphql-ws is handling. */
  #message = '';
  #idle: NodeJS.Timeout | undefined;
  #silence: NodeJS.Timeout | undefined;
  #hints: Promise<Hints> | undefined;
  #wasConnected = false;
  #isClosed = false;

  constructor(
    { settings, logger }: SubscriptionRuntime,
    subgraph: Subgraph,
    headers: Record<string, string>,
    onClose: () => void,
  ) {
    const lose = (): void => {
      if (this.#wasConnected && !this.#isClosed) {
        logger.warn({ event: 'live-link-lost', subgraph: subgraph.name }, `Lost the live link to ${subgraph.name}`);
      }
      this.close();
    };
    const keep = (socket: WebSocket): void => {
      this.#socket = socket.on('message', (data) => {
        this.#message = String(data);
      });
    };
    this.#subgraph = subgraph;
    this.#onClose = onClose;
    this.#silence = setTimeout(lose, CONNECT_TIMEOUT_MS);
    this.#client = createClient({
      url: subgraph.url.replace(/^http/, 'ws'),
      webSocketImpl: class extends WebSocket {
        constructor(url: string, protocol: string) {
          super(url, protocol, { headers, perMessageDeflate: false });
          keep(this);
        }
      },
      // Some servers show a resolver only these, and others only the upgrade's headers.
      connectionParams: headers,
      lazy: false,
      retryAttempts: 0,
      keepAlive: settings.SUBSCRIBER_HEARTBEAT_MS,
      onNonLazyError: lose,
      on: {
        connected: () => {
          this.#wasConnected = true;
          clearTimeout(this.#silence);
        },
        ping: (wasReceived) => {
          if (!wasReceived) this.#silence = setTimeout(lose, settings.SUBGRAPH_TIMEOUT_MS);
        },
        pong: (wasReceived) => {
          if (wasReceived) clearTimeout(this.#silence);
        },
        closed: lose,
        error: lose,
      },
    });
  }

  /** Returns the way to stop. */
  subscribe(payload: SubscribePayload, listener: Listener): () => void {
    const end = (interruption?: Interruption): void => {
      if (this.#remove(listener)) listener.end(interruption);
    };
    clearTimeout(this.#idle);
    this.#listeners.add(listener);
    const unsubscribe = this.#client.subscribe(payload, {
      next: (result: SubgraphResponse) => {
        if (result.data === undefined) end({ errors: result.errors ?? [], wasRunning: false });
        else if (this.#listeners.has(listener)) listener.event(this.#exactEvent());
      },
      error: (errors) => (Array.isArray(errors) ? end({ errors, wasRunning: true }) : this.close()),
      complete: () => end(),
    });
    return () => {
      this.#remove(listener);
      unsubscribe();
    };
  }

  /** Asked once for each connection, since a new one may lead to a new version of the subgraph. */
  hints(): Promise<Hints> {
    if (this.#isClosed) return Promise.resolve(NO_HINTS);
    this.#hints ??= new Promise<SubgraphResponse>((event, end) => {
      this.subscribe({ query: '{ _service { sdl } }' }, { event, end });
    })
      .then(({ data }) => readHints((data as { _service: { sdl: string } })._service.sdl))
      .catch(() => NO_HINTS);
    return this.#hints;
  }

  close(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    this.#onClose();
    clearTimeout(this.#silence);
    clearTimeout(this.#idle);
    const listeners = [...this.#listeners];
    this.#listeners.clear();
    Promise.resolve(this.#client.dispose()).catch(() => {});
    this.#socket?.terminate();
    const interruption = { errors: [this.#subgraph.unavailable], wasRunning: this.#wasConnected };
    for (const listener of listeners) listener.end(interruption);
  }

  /** graphql-ws has rounded any long integer. */
  #exactEvent(): SubgraphResponse {
    return (parseJson(this.#message) as { payload: SubgraphResponse }).payload;
  }

  #remove(listener: Listener): boolean {
    const wasListening = this.#listeners.delete(listener);
    if (wasListening && this.#listeners.size === 0) this.#idle = setTimeout(() => this.close(), IDLE_MS);
    return wasListening;
  }
}
