import { setImmediate as nextTurn } from 'node:timers/promises';
import type { GraphQLFormattedError } from 'graphql';
import type { SubgraphResponse } from '../core/fetch.ts';
import type { Joiner } from './joiner.ts';
import type { Failure, Links } from './link.ts';
import type { Route } from './route.ts';

const FIRST_RETRY_MS = 50;
const LONGEST_RETRY_MS = 1000;
/** Events that wait for their joins. Past this they are skipped, and the next one says so. */
const LONGEST_BACKLOG = 1000;
const PASSING_FAULTS = new Set<unknown>([
  'SUBGRAPH_UNAVAILABLE',
  'STORAGE_UNAVAILABLE',
  'UPSTREAM_UNAVAILABLE',
  'UPSTREAM_RATE_LIMITED',
  'OVERLOADED',
]);

export interface Member {
  /** One result, as JSON. */
  send(result: string): void;
  complete(): void;
}

interface Delivery {
  result: Promise<string> | undefined;
  deliver(result: string): void;
}

function willPass(errors: readonly GraphQLFormattedError[]): boolean {
  return errors.some(({ extensions }) => PASSING_FAULTS.has(extensions?.code));
}

function markedAsAfterGap(json: string): string {
  const result = JSON.parse(json);
  return JSON.stringify({ ...result, extensions: { ...result.extensions, mayHaveMissedEvents: true } });
}

/** One subscription at a subgraph, for any number of members. It outlasts outages by subscribing again. */
export class Feed {
  route: Route;
  readonly #links: Links;
  readonly #joiner: Joiner;
  readonly #onEnd: () => void;
  readonly #members = new Set<Member>();
  /** Members who have no sign yet of whether the feed works. */
  readonly #newcomers = new Set<Member>();
  readonly #backlog: Delivery[] = [];
  #stop: () => void = () => {};
  #latest: string | undefined;
  #retryMs = FIRST_RETRY_MS;
  #hasGap = false;

  /** `onEnd` is called when it can take no more members. */
  constructor(route: Route, links: Links, joiner: Joiner, onEnd: () => void) {
    this.route = route;
    this.#links = links;
    this.#joiner = joiner;
    this.#onEnd = onEnd;
    this.#subscribe();
  }

  add(member: Member): void {
    this.#members.add(member);
    if (this.#latest === undefined) this.#newcomers.add(member);
    else member.send(this.#latest);
  }

  remove(member: Member): void {
    this.#newcomers.delete(member);
    if (!this.#members.delete(member) || this.#members.size > 0) return;
    this.#stop();
    this.#onEnd();
  }

  #subscribe(): void {
    this.#stop = this.#links.to(this.route.subgraph).subscribe(this.route.payload, {
      event: (event) => this.#publish(event),
      end: (failure) => (failure && willPass(failure.errors) ? this.#retry(failure) : this.#finish(failure)),
    });
  }

  #publish(event: SubgraphResponse): void {
    const followsGap = this.#hasGap;
    this.#hasGap = this.#backlog.length >= LONGEST_BACKLOG;
    if (this.#hasGap) return;
    this.#retryMs = FIRST_RETRY_MS;
    this.#enqueue(event, (result) => {
      if (this.route.isState) this.#latest = result;
      if (this.#newcomers.size > 0) this.#newcomers.clear();
      const json = followsGap ? markedAsAfterGap(result) : result;
      for (const member of this.#members) member.send(json);
    });
  }

  /** Those who were being served just wait. Those who never were are told why, once. */
  #retry({ errors, wasRunning }: Failure): void {
    const untold = wasRunning ? [] : [...this.#newcomers];
    this.#newcomers.clear();
    this.#latest = undefined;
    this.#hasGap = true;
    if (untold.length > 0) {
      this.#enqueue({ errors }, (result) => {
        for (const member of untold) if (this.#members.has(member)) member.send(result);
      });
    }
    const timer = setTimeout(() => this.#subscribe(), this.#retryMs * (0.5 + Math.random() / 2));
    this.#retryMs = Math.min(this.#retryMs * 2, LONGEST_RETRY_MS);
    this.#stop = () => clearTimeout(timer);
  }

  #finish(failure: Failure | undefined): void {
    this.#onEnd();
    this.#enqueue(failure && { errors: failure.errors }, (result) => {
      for (const member of this.#members) {
        if (failure) member.send(result);
        member.complete();
      }
    });
  }

  /** Joins run side by side, and their results go out in order. */
  #enqueue(event: SubgraphResponse | undefined, deliver: Delivery['deliver']): void {
    const result = event && this.#joiner.join(this.route, event);
    if (this.#backlog.push({ result, deliver }) === 1) void this.#drain();
  }

  async #drain(): Promise<void> {
    for (let first = this.#backlog[0]; first; first = this.#backlog[0]) {
      first.deliver((await first.result) ?? '');
      // Lets sockets empty, so that a burst is not mistaken for a subscriber that has stopped reading.
      if (this.#backlog.length > 1) await nextTurn();
      this.#backlog.shift();
    }
  }
}
