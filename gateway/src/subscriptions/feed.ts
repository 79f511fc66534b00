import { setImmediate as nextTurn } from 'node:timers/promises';
import type { GraphQLFormattedError } from 'graphql';
import type { Client } from '../core/client.ts';
import type { SubgraphResponse } from '../core/fetch.ts';
import { parseJson } from '../core/json.ts';
import type { Joiner } from './joiner.ts';
import type { Interruption } from './link.ts';
import type { Links } from './links.ts';
import { Payers, showsLimit } from './payers.ts';
import { callerOf, type Route } from './route.ts';

const FIRST_RETRY_MS = 50;
const LONGEST_RETRY_MS = 1000;
/** For a client that has reached a limit, and is not told when to come back. */
const THROTTLED_MS = 5000;
const LONGEST_WAIT_MS = 3_600_000;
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
  readonly client: Client;
  /** One result, as JSON. */
  send(result: string): void;
  complete(): void;
}

interface Delivery {
  result: Promise<string> | undefined;
  deliver(result: string): void;
}

/** How long the errors say to wait before subscribing again. Undefined if that would be no use. */
function waitAfter(errors: readonly GraphQLFormattedError[]): number | undefined {
  const seconds = Math.max(0, ...errors.map(({ extensions }) => Number(extensions?.retryAfterSeconds) || 0));
  if (seconds > 0) return Math.min(seconds * 1000, LONGEST_WAIT_MS);
  if (!errors.some(({ extensions }) => PASSING_FAULTS.has(extensions?.code))) return undefined;
  return showsLimit({ errors }) ? THROTTLED_MS : 0;
}

/** One subscription at a subgraph, for any number of members. It outlasts outages by subscribing again. */
export class Feed {
  route: Route;
  readonly #links: Links;
  readonly #joiner: Joiner;
  readonly #onEnd: () => void;
  readonly #payers = new Payers<Member>();
  /** Members who have no sign yet of whether the feed works. */
  readonly #newcomers = new Set<Member>();
  readonly #backlog: Delivery[] = [];
  #stop: () => void = () => {};
  #isWaiting = true;
  #latest: string | undefined;
  #retryMs = FIRST_RETRY_MS;
  #retryAt = 0;
  #hasGap = false;

  /** `onEnd` is called when it can take no more members. */
  constructor(route: Route, links: Links, joiner: Joiner, onEnd: () => void) {
    this.route = route;
    this.#links = links;
    this.#joiner = joiner;
    this.#onEnd = onEnd;
  }

  add(member: Member): void {
    this.#payers.add(member);
    if (this.#latest === undefined) this.#newcomers.add(member);
    else member.send(this.#latest);
    if (this.#isWaiting) this.#subscribeWhenDue();
  }

  remove(member: Member): void {
    this.#newcomers.delete(member);
    if (!this.#payers.delete(member) || this.#payers.size > 0) return;
    this.#stop();
    this.#onEnd();
  }

  #subscribeWhenDue(): void {
    this.#stop();
    const payer = this.#payers.next();
    if (!payer) return;
    const waitMs = Math.max(payer.waitMs, this.#retryAt - performance.now());
    this.#isWaiting = waitMs > 0;
    const timer = this.#isWaiting && setTimeout(() => this.#subscribeWhenDue(), Math.ceil(waitMs));
    this.#stop = timer ? () => clearTimeout(timer) : this.#subscribe(payer.client);
  }

  #subscribe(payer: Client): () => void {
    const { subgraph, subscribed, hasPrivateEvents } = this.route;
    const { query, variables, isProtected } = subscribed.plan.source;
    const caller = callerOf(payer, hasPrivateEvents);
    const extensions = { headers: subgraph.headersFor(caller, isProtected) };
    return this.#links.to(subgraph, caller, isProtected).subscribe(
      { query, variables, extensions },
      {
        event: (event) => this.#publish(event),
        end: (interruption) => {
          const waitMs = interruption && waitAfter(interruption.errors);
          if (interruption && waitMs !== undefined) this.#retry(interruption, waitMs, payer);
          else this.#finish(interruption);
        },
      },
    );
  }

  #publish(event: SubgraphResponse): void {
    const followsGap = this.#hasGap;
    this.#hasGap = this.#backlog.length >= LONGEST_BACKLOG;
    if (this.#hasGap) return;
    this.#retryMs = FIRST_RETRY_MS;
    this.#enqueue(event, (result) => {
      if (this.route.isState && !this.#isWaiting) this.#latest = result;
      if (this.#newcomers.size > 0) this.#newcomers.clear();
      const json = followsGap ? markedAsAfterGap(result) : result;
      for (const member of this.#payers.members) member.send(json);
    });
  }

  /** Those who were being served just wait. Those who never were are told why, once, unless it was another's limit. */
  #retry({ errors, wasRunning }: Interruption, waitMs: number, payer: Client): void {
    const limited = showsLimit({ errors }) ? payer : undefined;
    const affected = [...this.#newcomers].filter(({ client }) => !limited || client.tag === limited.tag);
    for (const member of affected) this.#newcomers.delete(member);
    if (!wasRunning && affected.length > 0) {
      this.#enqueue({ errors }, (result) => {
        for (const member of affected) if (this.#payers.has(member)) member.send(result);
      });
    }
    this.#latest = undefined;
    this.#hasGap = true;
    this.#payers.hold(waitMs, limited);
    this.#retryAt = performance.now() + this.#retryMs * (0.5 + Math.random() / 2);
    this.#retryMs = Math.min(this.#retryMs * 2, LONGEST_RETRY_MS);
    this.#subscribeWhenDue();
  }

  #finish(interruption: Interruption | undefined): void {
    this.#onEnd();
    this.#enqueue(interruption && { errors: interruption.errors }, (result) => {
      for (const member of this.#payers.members) {
        if (interruption) member.send(result);
        member.complete();
      }
    });
  }

  /** Joins run side by side, and their results go out in order. */
  #enqueue(event: SubgraphResponse | undefined, deliver: Delivery['deliver']): void {
    const result = event && this.#join(JSON.stringify(event));
    if (this.#backlog.push({ result, deliver }) === 1) void this.#drain();
  }

  /** If one client's limit spoils a join, another member gets a turn. */
  async #join(event: string): Promise<string> {
    const payer = this.#payers.next();
    if (!payer) return '';
    const { json, throttled } = await this.#joiner.join(this.route, event, payer.client);
    if (!throttled || this.#isWaiting) return json;
    this.#payers.hold(THROTTLED_MS, throttled);
    const other = this.#payers.next();
    return other?.waitMs === 0 ? (await this.#joiner.joinAlone(this.route, event, other.client)).json : json;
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

export function markedAsAfterGap(json: string): string {
  const result = parseJson(json) as { extensions?: object };
  return JSON.stringify({ ...result, extensions: { ...result.extensions, mayHaveMissedEvents: true } });
}
