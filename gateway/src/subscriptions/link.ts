import { HEADER } from '@backline/service';
import type { GraphQLFormattedError } from 'graphql';
import { type Client, createClient, type SubscribePayload } from 'graphql-ws';
import { WebSocket } from 'ws';
import type { SubgraphResponse } from '../core/fetch.ts';
import type { Subgraph } from '../fetch/subgraph.ts';
import { ALWAYS_PRIVATE, type PrivacyTest, readPrivacy } from './privacy.ts';
import type { SubscriptionRuntime } from './settings.ts';

const CONNECT_TIMEOUT_MS = 3000;

export interface Failure {
  errors: readonly GraphQLFormattedError[];
  /** False if the subscription never began. */
  wasRunning: boolean;
}

export interface Listener {
  event(event: SubgraphResponse): void;
  /** Called once, and nothing follows it. There is no failure if the subgraph simply has no more to send. */
  end(failure?: Failure): void;
}

/** One graphql-ws connection to a subgraph, which carries all its subscriptions for all viewers. It never reconnects. */
export class Link {
  readonly #subgraph: Subgraph;
  readonly #client: Client;
  readonly #listeners = new Set<Listener>();
  #socket: WebSocket | undefined;
  #silence: NodeJS.Timeout | undefined;
  #privacy: Promise<PrivacyTest> | undefined;
  #wasConnected = false;
  #isClosed = false;

  constructor({ settings, logger }: SubscriptionRuntime, subgraph: Subgraph) {
    const headers = settings.SUBGRAPH_SECRET === undefined ? {} : { [HEADER.secret]: settings.SUBGRAPH_SECRET };
    const lose = (): void => {
      if (this.#wasConnected && !this.#isClosed) {
        logger.warn({ event: 'live-link-lost', subgraph: subgraph.name }, `Lost the live link to ${subgraph.name}`);
      }
      this.close();
    };
    const keep = (socket: WebSocket): void => {
      this.#socket = socket;
    };
    this.#subgraph = subgraph;
    this.#silence = setTimeout(lose, CONNECT_TIMEOUT_MS);
    this.#client = createClient({
      url: subgraph.url.replace(/^http/, 'ws'),
      webSocketImpl: class extends WebSocket {
        constructor(url: string, protocol: string) {
          super(url, protocol, { headers, perMessageDeflate: false });
          keep(this);
        }
      },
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

  get isClosed(): boolean {
    return this.#isClosed;
  }

  /** Returns the way to stop. */
  subscribe(payload: SubscribePayload, listener: Listener): () => void {
    const end = (failure?: Failure): void => {
      if (this.#listeners.delete(listener)) listener.end(failure);
    };
    this.#listeners.add(listener);
    const unsubscribe = this.#client.subscribe(payload, {
      next: (result: SubgraphResponse) => {
        if (result.data === undefined) end({ errors: result.errors ?? [], wasRunning: false });
        else if (this.#listeners.has(listener)) listener.event(result);
      },
      error: (errors) => (Array.isArray(errors) ? end({ errors, wasRunning: true }) : this.close()),
      complete: () => end(),
    });
    return () => {
      this.#listeners.delete(listener);
      unsubscribe();
    };
  }

  /** Asked once for each connection, since a new one may lead to a new version of the subgraph. */
  privacy(): Promise<PrivacyTest> {
    if (this.#isClosed) return Promise.resolve(ALWAYS_PRIVATE);
    this.#privacy ??= new Promise<SubgraphResponse>((event, end) => {
      this.subscribe({ query: '{ _service { sdl } }' }, { event, end });
    })
      .then(({ data }) => readPrivacy((data as { _service: { sdl: string } })._service.sdl))
      .catch(() => ALWAYS_PRIVATE);
    return this.#privacy;
  }

  close(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    clearTimeout(this.#silence);
    const listeners = [...this.#listeners];
    this.#listeners.clear();
    Promise.resolve(this.#client.dispose()).catch(() => {});
    this.#socket?.terminate();
    const failure = { errors: [this.#subgraph.unavailable], wasRunning: this.#wasConnected };
    for (const listener of listeners) listener.end(failure);
  }
}

/** The current link to each subgraph, opened when it is first needed. */
export class Links {
  readonly #runtime: SubscriptionRuntime;
  readonly #links = new Map<Subgraph, Link>();
  #isClosed = false;

  constructor(runtime: SubscriptionRuntime) {
    this.#runtime = runtime;
  }

  to(subgraph: Subgraph): Link {
    const known = this.#links.get(subgraph);
    const link = known && !known.isClosed ? known : new Link(this.#runtime, subgraph);
    this.#links.set(subgraph, link);
    // A client can still arrive, on a kept-alive connection, while the gateway drains.
    if (this.#isClosed) link.close();
    return link;
  }

  close(): void {
    this.#isClosed = true;
    for (const link of this.#links.values()) link.close();
  }
}
