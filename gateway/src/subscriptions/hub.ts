import { setImmediate as nextTurn } from 'node:timers/promises';
import type { FormattedExecutionResult, GraphQLFormattedError } from 'graphql';
import type { Client as Caller } from '../core/client.ts';
import { Exchange } from '../exchange.ts';
import type { Gateway } from '../gateway.ts';
import type { GraphQLParameters } from '../graph/graph.ts';
import { Feed, type Member } from './feed.ts';
import { Joiner } from './joiner.ts';
import { Links } from './link.ts';
import type { Quota } from './quota.ts';
import { type Route, routeOf } from './route.ts';

/** A larger subscription takes more of the quota, as its text, plan and variables stay in memory. */
const BYTES_PER_PLACE = 2048;

/** A transport's end of one subscription. Nothing follows `complete` or `refuse`. */
export interface Sink extends Member {
  /** The operation does not fit a new supergraph. */
  refuse(errors: readonly GraphQLFormattedError[]): void;
}

export interface Outcome {
  exchange: Exchange;
  /** The answer to a query or a mutation. It has no `data` if the operation was refused. */
  result: FormattedExecutionResult;
  /** Set for a subscription, which has yet to be opened. */
  route: Route | undefined;
}

type Gate = <Result>(work: () => Promise<Result>) => Promise<Result>;

interface Subscriber extends Member {
  caller: Caller;
  sink: Sink;
  feed?: Feed;
  leave(): void;
}

/** Runs the operations of both transports, and puts subscribers who can share a feed on the same one. */
export class Hub {
  readonly #gateway: Gateway;
  readonly #quota: Quota;
  readonly #links: Links;
  readonly #joiner: Joiner;
  readonly #feeds = new Map<string, Feed>();
  readonly #subscribers = new Set<Subscriber>();

  constructor(gateway: Gateway, quota: Quota) {
    const { runtime, supergraph } = gateway;
    const { metrics, logger } = runtime;
    this.#gateway = gateway;
    this.#quota = quota;
    this.#links = new Links(runtime);
    this.#joiner = new Joiner(logger);
    metrics.gauge('backline_gateway_subscribers', 'Open subscriptions', [], () => [[{}, this.#subscribers.size]]);
    metrics.gauge('backline_gateway_feeds', 'Subscriptions held at subgraphs', [], () => [[{}, this.#feeds.size]]);
    supergraph.onChange(() => {
      this.#rerouteAll().catch((err: unknown) => logger.error({ err }, 'Subscriptions could not be rerouted'));
    });
  }

  /** Takes an operation through the same checks as one that came by HTTP. Throws a `Refusal` when overloaded. */
  async run(parameters: GraphQLParameters, caller: Caller): Promise<Outcome> {
    const { capacity, monitor } = this.#gateway;
    const startedAt = performance.now();
    const { exchange, result, route } = await this.#admit(parameters, caller, (work) => capacity.run(work));
    monitor.request({
      caller,
      operation: exchange.admitted?.operation.summary,
      errorCodes: route ? [] : (result.errors ?? []).map(({ extensions }) => String(extensions?.code)),
      isCached: false,
      durationMs: performance.now() - startedAt,
    });
    return { exchange, result, route };
  }

  /** Returns the way to leave. Throws a `Refusal` if the quota has no room. */
  open(route: Route, caller: Caller, sink: Sink): () => void {
    const places = Math.ceil(JSON.stringify(route.parameters).length / BYTES_PER_PLACE);
    const giveBack = this.#quota.take(caller.address, places);
    const subscriber: Subscriber = {
      caller,
      sink,
      next: (result) => sink.next(result),
      complete() {
        subscriber.leave();
        sink.complete();
      },
      leave: () => {
        if (!this.#subscribers.delete(subscriber)) return;
        subscriber.feed?.remove(subscriber);
        giveBack();
      },
    };
    this.#subscribers.add(subscriber);
    this.#seat(subscriber, route);
    return subscriber.leave;
  }

  close(): void {
    for (const subscriber of this.#subscribers) subscriber.leave();
    this.#links.close();
  }

  async #admit(parameters: GraphQLParameters, caller: Caller, gate: Gate = (work) => work()): Promise<Outcome> {
    const { supergraph } = this.#gateway;
    const graph = supergraph.current;
    const exchange = new Exchange(caller);
    const result = await gate(() => graph.answer(parameters, exchange));
    const route = exchange.admitted && (await routeOf(graph, exchange.admitted, caller, this.#links));
    return route && graph !== supergraph.current ? this.#admit(parameters, caller) : { exchange, result, route };
  }

  #seat(subscriber: Subscriber, route: Route): void {
    const key = route.feedKey;
    const feed: Feed =
      this.#feeds.get(key) ??
      new Feed(route, this.#links, this.#joiner, () => {
        if (this.#feeds.get(key) === feed) this.#feeds.delete(key);
      });
    this.#feeds.set(key, feed);
    if (feed.route.graph !== route.graph) feed.route = route;
    if (subscriber.feed === feed) return;
    subscriber.feed?.remove(subscriber);
    subscriber.feed = feed;
    feed.add(subscriber);
  }

  /** A subscription that asks the same of its subgraph as before keeps its feed, and so misses nothing. */
  async #rerouteAll(): Promise<void> {
    for (const subscriber of [...this.#subscribers]) {
      if (!subscriber.feed || !this.#subscribers.has(subscriber)) continue;
      const { result, route } = await this.#admit(subscriber.feed.route.parameters, subscriber.caller);
      if (!this.#subscribers.has(subscriber)) continue;
      if (route) this.#seat(subscriber, route);
      else {
        subscriber.leave();
        subscriber.sink.refuse(result.errors ?? []);
      }
      await nextTurn();
    }
  }
}
