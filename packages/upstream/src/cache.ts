import { addWarning, BRIEF_MAX_AGE_SECONDS, currentScope, limitMaxAge, type Warning } from '@backline/service';
import { byDeadline } from './deadline.ts';
import { MINUTE } from './durations.ts';
import { Fault, UpstreamError, type UpstreamName } from './faults.ts';
import type { Monitor } from './monitor.ts';
import type { Entry, Store } from './store.ts';

export interface Lifetimes<Value> {
  freshMs: number;
  /** For how long after that it is still served, while it refreshes or while its upstream is down. */
  staleMs: number;
  /** For "nothing found", which is never served stale. The default is a minute. */
  missMs?: number;
  /** By default, null and the empty list. */
  isMiss?(value: Value): boolean;
}

export interface CacheParts {
  upstream: UpstreamName;
  /** Undefined when caching is off. */
  store: Store | undefined;
  monitor: Monitor;
  /** Set while the upstream is known to be failing. */
  outage(): Warning | undefined;
}

function isEmpty(value: unknown): boolean {
  return value === null || (Array.isArray(value) && value.length === 0);
}

/** One kind of thing from one upstream. Values are plain JSON, and are shared, so nobody may change one. */
export class Cache<Value> {
  readonly #name: string;
  readonly #lifetimes: Lifetimes<Value>;
  readonly #parts: CacheParts;
  readonly #flights = new Map<string, Promise<Value>>();

  constructor(name: string, lifetimes: Lifetimes<Value>, parts: CacheParts) {
    this.#name = name;
    this.#lifetimes = lifetimes;
    this.#parts = parts;
  }

  /**
   * The cached value, else what `load` gives, with one flight per key. A flight serves many requests, so `load` only
   * reads: chain look-ups and add warnings outside it.
   */
  async get(key: string, load: () => Promise<Value>): Promise<Value> {
    const { store, monitor } = this.#parts;
    if (!store) return this.#inTime(load);
    if (store.isShared && !this.#fresh(key) && !this.#flights.has(key)) await store.pull(this.#fullKey(key));

    const fresh = this.#fresh(key);
    if (fresh) return this.#serve(key, fresh);
    const stale = this.#entry(key);
    if (stale) return this.#serveStale(key, stale, load);

    monitor.lookup(this.#name, key, this.#flights.has(key) ? 'joined' : 'miss');
    const value = await this.#inTime(() => this.#refresh(key, load));
    limitMaxAge(Math.floor(this.#lifetimeOf(value).freshMs / 1000));
    return value;
  }

  /** The value if a fresh one is at hand, without calling the upstream. */
  async peek(key: string): Promise<Value | undefined> {
    const { store } = this.#parts;
    if (store?.isShared && !this.#fresh(key)) await store.pull(this.#fullKey(key));
    const fresh = this.#fresh(key);
    return fresh && this.#serve(key, fresh);
  }

  /** Keeps a value that came with the reply to some other question. */
  set(key: string, value: Value): void {
    const { freshMs, staleMs } = this.#lifetimeOf(value);
    const freshUntil = Date.now() + freshMs;
    this.#parts.store?.set(this.#fullKey(key), { value, freshUntil, keepUntil: freshUntil + staleMs });
  }

  #fullKey(key: string): string {
    return `${this.#name}:${key}`;
  }

  #entry(key: string): Entry<Value> | undefined {
    return this.#parts.store?.local(this.#fullKey(key)) as Entry<Value> | undefined;
  }

  #fresh(key: string): Entry<Value> | undefined {
    const entry = this.#entry(key);
    return entry && entry.freshUntil > Date.now() ? entry : undefined;
  }

  #lifetimeOf(value: Value): { freshMs: number; staleMs: number } {
    const { missMs = MINUTE, isMiss = isEmpty } = this.#lifetimes;
    return isMiss(value) ? { freshMs: missMs, staleMs: 0 } : this.#lifetimes;
  }

  #serve(key: string, { value, freshUntil }: Entry<Value>): Value {
    this.#parts.monitor.lookup(this.#name, key, 'hit');
    limitMaxAge(Math.floor((freshUntil - Date.now()) / 1000));
    return value;
  }

  #serveStale(key: string, entry: Entry<Value>, load: () => Promise<Value>): Value {
    this.#parts.monitor.lookup(this.#name, key, 'stale');
    const failure = entry.failure ?? this.#parts.outage();
    if (failure) addWarning(failure);
    limitMaxAge(BRIEF_MAX_AGE_SECONDS);
    this.#refresh(key, load).catch((error: unknown) => {
      const code = error instanceof UpstreamError ? error.code : 'UPSTREAM_UNAVAILABLE';
      entry.failure = { code, upstream: this.#parts.upstream.name };
    });
    return entry.value;
  }

  #refresh(key: string, load: () => Promise<Value>): Promise<Value> {
    const underWay = this.#flights.get(key);
    if (underWay) return underWay;
    const flight = load()
      .then((value) => {
        this.set(key, value);
        return value;
      })
      .finally(() => this.#flights.delete(key));
    this.#flights.set(key, flight);
    return flight;
  }

  /** Ends this request's wait before its caller's does, however long a chain of reads it is in. */
  #inTime(start: () => Promise<Value>): Promise<Value> {
    const deadline = currentScope()?.deadline;
    if (deadline === undefined) return start();
    const late = (): Error =>
      new UpstreamError(this.#parts.upstream, new Fault('skipped', 'the request ran out of time'));
    return deadline <= Date.now() ? Promise.reject(late()) : byDeadline(start(), deadline, late);
  }
}
