import { setImmediate as nextTurn } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import type { Logger } from '@backline/service';
import type { Client } from '../core/client.ts';
import { INTERNAL_ERROR, Refusal } from '../core/errors.ts';
import type { Clients } from '../identity/clients.ts';
import { tokenIssuerOf } from '../identity/settings.ts';
import type { Pipeline, Subscribed } from '../pipeline/pipeline.ts';
import { Feed } from './feed.ts';
import { Joiner } from './joiner.ts';
import { Links } from './links.ts';
import type { Quota } from './quota.ts';
import { type Route, routeOf } from './route.ts';
import type { SubscriptionRuntime } from './settings.ts';
import { type Sink, Subscriber } from './subscriber.ts';

/** A larger subscription takes more of the quota, as its text, plan and variables stay in memory. */
const BYTES_PER_PLACE = 2048;
const REVIEW_MS = 1000;

function rightsOf({ principal, outage, key }: Client): unknown {
  return [principal, outage, key];
}

/** Holds the subscribers of every transport, and puts those who can share a feed on the same one. */
export class Hub {
  readonly #pipeline: Pipeline;
  readonly #logger: Logger;
  readonly #quota: Quota;
  readonly #clients: Clients;
  readonly #links: Links;
  readonly #joiner: Joiner;
  readonly #tokenIssuer: string | undefined;
  readonly #feeds = new Map<string, Feed>();
  readonly #subscribers = new Set<Subscriber>();
  readonly #reviews = setInterval(() => this.#reviewDue(), REVIEW_MS).unref();

  constructor(runtime: SubscriptionRuntime, pipeline: Pipeline, quota: Quota, clients: Clients) {
    const { metrics, logger, settings } = runtime;
    this.#pipeline = pipeline;
    this.#logger = logger;
    this.#quota = quota;
    this.#clients = clients;
    this.#links = new Links(runtime);
    this.#joiner = new Joiner(pipeline, logger);
    this.#tokenIssuer = tokenIssuerOf(settings);
    metrics.gauge('backline_gateway_subscribers', 'Open subscriptions', [], () => [[{}, this.#subscribers.size]]);
    metrics.gauge('backline_gateway_feeds', 'Subscriptions held at subgraphs', [], () => [[{}, this.#feeds.size]]);
  }

  /** Rejects with a `Refusal` only if the supergraph changes meanwhile, and it does not fit the new one. */
  async route(subscribed: Subscribed, client: Client): Promise<Route> {
    const route = await routeOf(subscribed, client, this.#links, this.#tokenIssuer);
    if (this.#pipeline.isCurrent(subscribed)) return route;
    return this.route(await this.#pipeline.readmit(subscribed, client), client);
  }

  /** Returns the way to leave. Throws a `Refusal` if the quota has no room. */
  open(route: Route, client: Client, sink: Sink): () => void {
    const places = Math.ceil(JSON.stringify(route.subscribed.plan.parameters).length / BYTES_PER_PLACE);
    const giveBack = this.#quota.take(client.address, places);
    const subscriber = new Subscriber(client, route, sink, () => {
      this.#subscribers.delete(subscriber);
      giveBack();
    });
    this.#subscribers.add(subscriber);
    this.#seat(subscriber, route);
    return () => subscriber.leave();
  }

  /** Admits every subscription again, since the supergraph or the safelist has changed. */
  review(): Promise<void> {
    for (const subscriber of this.#subscribers) subscriber.isOutdated = true;
    return this.#reviewDue();
  }

  close(): void {
    clearInterval(this.#reviews);
    for (const subscriber of this.#subscribers) subscriber.leave();
    this.#links.close();
  }

  /** Besides the outdated, those whose token or key may no longer allow what it did. */
  async #reviewDue(): Promise<void> {
    for (const subscriber of this.#subscribers) {
      const { isOutdated } = subscriber;
      if (subscriber.isUnderReview || !(isOutdated || subscriber.isWatched || subscriber.client.key)) continue;
      subscriber.isOutdated = false;
      subscriber.isUnderReview = true;
      void this.#review(subscriber, isOutdated)
        .catch((err: unknown) => {
          if (!(err instanceof Refusal)) this.#logger.error({ err }, 'A subscription could not be reviewed');
          subscriber.refuse(err instanceof Refusal ? err.errors : [INTERNAL_ERROR]);
        })
        .finally(() => {
          subscriber.isUnderReview = false;
        });
      if (isOutdated) await nextTurn();
    }
  }

  /** A subscription that asks the same of its subgraph as before keeps its feed, and so misses nothing. */
  async #review(subscriber: Subscriber, isOutdated: boolean): Promise<void> {
    const client = await this.#clients.refresh(subscriber.client, isOutdated || subscriber.isWatched);
    if (client.refusal) throw client.refusal;
    if (!isOutdated && isDeepStrictEqual(rightsOf(client), rightsOf(subscriber.client))) return;
    // The feed that it has was not made for its new rights, and finding the next may take a while.
    if (subscriber.route.restsOnPrincipal && !isDeepStrictEqual(client.principal, subscriber.client.principal)) {
      subscriber.moveTo(undefined);
    }
    subscriber.client = client;
    if (client.outage && subscriber.route.restsOnPrincipal) return;
    const route = await this.route(await this.#pipeline.readmit(subscriber.route.subscribed, client), client);
    if (!subscriber.hasLeft) this.#seat(subscriber, route);
  }

  #seat(subscriber: Subscriber, route: Route): void {
    const key = route.feedKey;
    const feed: Feed =
      this.#feeds.get(key) ??
      new Feed(route, this.#links, this.#joiner, () => {
        if (this.#feeds.get(key) === feed) this.#feeds.delete(key);
      });
    this.#feeds.set(key, feed);
    if (feed.route.subscribed.version !== route.subscribed.version) feed.route = route;
    subscriber.route = route;
    // One that has lost fields, or never had them for an outage, may get them back.
    const mayRegain =
      subscriber.client.outage !== undefined || (subscriber.isWatched && route.subscribed.plan.variant !== '');
    subscriber.isWatched = route.restsOnPrincipal || mayRegain;
    subscriber.moveTo(feed);
  }
}
