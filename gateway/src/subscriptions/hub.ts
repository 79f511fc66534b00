import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Logger } from '@backline/service';
import type { GraphQLFormattedError } from 'graphql';
import type { Client } from '../core/client.ts';
import type { Rejection } from '../core/operation.ts';
import type { Pipeline, Subscribed } from '../pipeline/pipeline.ts';
import { Feed, type Member } from './feed.ts';
import { Joiner } from './joiner.ts';
import { Links } from './link.ts';
import type { Quota } from './quota.ts';
import { type Route, routeOf } from './route.ts';
import type { SubscriptionRuntime } from './settings.ts';

/** A larger subscription takes more of the quota, as its text, plan and variables stay in memory. */
const BYTES_PER_PLACE = 2048;

/** A transport's end of one subscription. Nothing follows `complete` or `refuse`. */
export interface Sink extends Member {
  /** The operation was turned away, or does not fit a new supergraph. */
  refuse(errors: readonly GraphQLFormattedError[]): void;
}

interface Subscriber extends Member {
  client: Client;
  sink: Sink;
  feed?: Feed;
  leave(): void;
}

/** Holds the subscribers of every transport, and puts those who can share a feed on the same one. */
export class Hub {
  readonly #pipeline: Pipeline;
  readonly #logger: Logger;
  readonly #quota: Quota;
  readonly #links: Links;
  readonly #joiner: Joiner;
  readonly #feeds = new Map<string, Feed>();
  readonly #subscribers = new Set<Subscriber>();

  constructor(runtime: SubscriptionRuntime, pipeline: Pipeline, quota: Quota) {
    const { metrics, logger } = runtime;
    this.#pipeline = pipeline;
    this.#logger = logger;
    this.#quota = quota;
    this.#links = new Links(runtime);
    this.#joiner = new Joiner(pipeline, logger);
    metrics.gauge('backline_gateway_subscribers', 'Open subscriptions', [], () => [[{}, this.#subscribers.size]]);
    metrics.gauge('backline_gateway_feeds', 'Subscriptions held at subgraphs', [], () => [[{}, this.#feeds.size]]);
  }

  /** It is rejected only if the supergraph changes meanwhile, and it does not fit the new one. */
  async route(subscribed: Subscribed, client: Client): Promise<Route | Rejection> {
    const route = await routeOf(subscribed, client, this.#links);
    return this.#pipeline.isCurrent(subscribed) ? route : this.#routeAgain(subscribed, client);
  }

  /** Returns the way to leave. Throws a `Refusal` if the quota has no room. */
  open(route: Route, client: Client, sink: Sink): () => void {
    const places = Math.ceil(JSON.stringify(route.subscribed.plan.parameters).length / BYTES_PER_PLACE);
    const giveBack = this.#quota.take(client.address, places);
    const subscriber: Subscriber = {
      client,
      sink,
      send: (result) => sink.send(result),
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

  /** Moves every subscriber to the current supergraph. */
  reroute(): void {
    this.#rerouteAll().catch((err: unknown) => this.#logger.error({ err }, 'Subscriptions could not be rerouted'));
  }

  close(): void {
    for (const subscriber of this.#subscribers) subscriber.leave();
    this.#links.close();
  }

  async #routeAgain(earlier: Subscribed, client: Client): Promise<Route | Rejection> {
    const subscribed = await this.#pipeline.readmit(earlier);
    return subscribed.kind === 'rejected' ? subscribed : this.route(subscribed, client);
  }

  #seat(subscriber: Subscriber, route: Route): void {
    const key = route.feedKey;
    const feed: Feed =
      this.#feeds.get(key) ??
      new Feed(route, this.#links, this.#joiner, () => {
        if (this.#feeds.get(key) === feed) this.#feeds.delete(key);
      });
    this.#feeds.set(key, feed);
    if (feed.route.subscribed.graph !== route.subscribed.graph) feed.route = route;
    if (subscriber.feed === feed) return;
    subscriber.feed?.remove(subscriber);
    subscriber.feed = feed;
    feed.add(subscriber);
  }

  /** A subscription that asks the same of its subgraph as before keeps its feed, and so misses nothing. */
  async #rerouteAll(): Promise<void> {
    for (const subscriber of [...this.#subscribers]) {
      if (!subscriber.feed || !this.#subscribers.has(subscriber)) continue;
      const route = await this.#routeAgain(subscriber.feed.route.subscribed, subscriber.client);
      if (!this.#subscribers.has(subscriber)) continue;
      if (route.kind === 'routed') this.#seat(subscriber, route);
      else {
        subscriber.leave();
        subscriber.sink.refuse(route.errors);
      }
      await nextTurn();
    }
  }
}
