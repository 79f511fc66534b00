import type { GraphQLFormattedError } from 'graphql';
import type { Client } from '../core/client.ts';
import { type Feed, type Member, markedAsAfterGap } from './feed.ts';
import type { Route } from './route.ts';

/** A transport's end of one subscription. Nothing follows `complete` or `refuse`. */
export interface Sink extends Omit<Member, 'client'> {
  /** The operation was turned away, or no longer fits the supergraph or its client's rights. */
  refuse(errors: readonly GraphQLFormattedError[]): void;
}

/** One client's subscription, which may move from feed to feed. */
export class Subscriber implements Member {
  client: Client;
  route: Route;
  /** Whether its token is checked again and again. */
  isWatched = false;
  /** It was admitted under an earlier supergraph or safelist. */
  isOutdated = false;
  isUnderReview = false;
  readonly #sink: Sink;
  #onLeave: (() => void) | undefined;
  #feed: Feed | undefined;
  #hasGap = false;

  constructor(client: Client, route: Route, sink: Sink, onLeave: () => void) {
    this.client = client;
    this.route = route;
    this.#sink = sink;
    this.#onLeave = onLeave;
  }

  get hasLeft(): boolean {
    return this.#onLeave === undefined;
  }

  /** With no feed it stays open, and is sent nothing. */
  moveTo(feed: Feed | undefined): void {
    if (feed === this.#feed) return;
    this.#hasGap ||= this.#feed !== undefined;
    this.#feed?.remove(this);
    this.#feed = feed;
    feed?.add(this);
  }

  send(result: string): void {
    this.#sink.send(this.#hasGap ? markedAsAfterGap(result) : result);
    this.#hasGap = false;
  }

  complete(): void {
    this.leave();
    this.#sink.complete();
  }

  refuse(errors: readonly GraphQLFormattedError[]): void {
    if (this.hasLeft) return;
    this.leave();
    this.#sink.refuse(errors);
  }

  leave(): void {
    this.moveTo(undefined);
    this.#onLeave?.();
    this.#onLeave = undefined;
  }
}
