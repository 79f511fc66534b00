import { addWarning, BRIEF_MAX_AGE_SECONDS, currentScope, limitMaxAge, type Warning } from '@backline/service';
import { byDeadline } from '../deadline.ts';
import { DAY, MINUTE } from '../durations.ts';
import { Fault, UpstreamError, type UpstreamName } from '../faults.ts';
import type { Monitor } from '../monitor.ts';
import { type Callers, currentCallers, onBehalfOf, withPriority } from '../schedule/callers.ts';
import type { Entry, Store } from './store.ts';

/** Stands for `Infinity`, which JSON cannot hold. */
const LONGEST_STALE_MS = 36_500 * DAY;
/** How often a replica looks for the value that another is fetching. */
const POLL_INTERVAL_MS = 40;

export interface Lifetimes<Value> {
  freshMs: number;
  /** For how long after that it is still served, while it refreshes or while its upstream is down. */
  staleMs: number;
  /** For "nothing found", which is never served stale. The default is a minute. */
  missMs?: number;
  /** By default, null and the empty list. */
  isMiss?(value: Value): boolean;
}

export interface CacheDependencies {
  upstream: UpstreamName;
  /** Undefined when caching is off. */
  store: Store | undefined;
  monitor: Monitor;
  /** Set while the upstream is known to be failing. */
  outage(): Warning | undefined;
  /** Told when a request joins a load, which may make its call more urgent. */
  onJoin(): void;
}

interface PendingLoad<Value> {
  value: Promise<Value>;
  callers: Callers[];
}

function isEmpty(value: unknown): boolean {
  return value === null || (Array.isArray(value) && value.length === 0);
}

/** One kind of thing from one upstream. Values are plain JSON, and are shared, so nobody may change one. */
export class Cache<Value> {
  readonly #name: string;
  readonly #lifetimes: Lifetimes<Value>;
  readonly #dependencies: CacheDependencies;
  readonly #pending = new Map<string, PendingLoad<Value>>();

  constructor(name: string, lifetimes: Lifetimes<Value>, dependencies: CacheDependencies) {
    this.#name = name;
    this.#lifetimes = lifetimes;
    this.#dependencies = dependencies;
  }

  /**
   * The cached value, else what `load` gives. One load for a key serves every request on every replica, so `load` only
   * reads: chain look-ups and add warnings outside it.
   */
  async get(key: string, load: () => Promise<Value>): Promise<Value> {
    const { store, monitor } = this.#dependencies;
    if (!store) return this.#inTime(load);
    if (store.hasLowerTiers && !this.#fresh(key) && !this.#pending.has(key)) await store.pull(this.#fullKey(key));

    const fresh = this.#fresh(key);
    if (fresh) return this.#serve(key, fresh);
    const stale = this.#entry(key);
    if (stale) {
      const value = this.#serveStale(key, stale);
      this.#revalidate(key, stale, load);
      return value;
    }

    monitor.lookup(this.#name, key, this.#pending.has(key) ? 'joined' : 'miss');
    const value = await this.#inTime(() => this.#loadOnce(key, load));
    limitMaxAge(Math.floor(this.#lifetimeOf(value).freshMs / 1000));
    return value;
  }

  /** The value if a fresh one is at hand, without calling the upstream. */
  async peek(key: string): Promise<Value | undefined> {
    await this.#pull(key);
    const fresh = this.#fresh(key);
    return fresh && this.#serve(key, fresh);
  }

  /** The value at any age, without calling the upstream. */
  async peekStale(key: string): Promise<Value | undefined> {
    const fresh = await this.peek(key);
    if (fresh !== undefined) return fresh;
    const stale = this.#entry(key);
    return stale && this.#serveStale(key, stale);
  }

  /** Like `peekStale`, for a value that may not be used: it leaves no mark on the metrics or the response. */
  async inspect(key: string): Promise<Value | undefined> {
    await this.#pull(key);
    return this.#entry(key)?.value;
  }

  /**
   * Keeps a value that came with the response to some other question. With `fetchedAt` it is one from the service's own
   * store: it ages from then, stays in memory, and replaces nothing fresher.
   */
  set(key: string, value: Value, fetchedAt?: number): void {
    const { store } = this.#dependencies;
    const { freshMs, staleMs } = this.#lifetimeOf(value);
    const freshUntil = (fetchedAt ?? Date.now()) + freshMs;
    const entry = { value, freshUntil, keepUntil: freshUntil + Math.min(staleMs, LONGEST_STALE_MS) };
    if (fetchedAt === undefined) store?.set(this.#fullKey(key), entry);
    else store?.offer(this.#fullKey(key), entry);
  }

  delete(key: string): void {
    this.#dependencies.store?.delete(this.#fullKey(key));
  }

  #fullKey(key: string): string {
    return `${this.#name}:${key}`;
  }

  async #pull(key: string): Promise<void> {
    const { store } = this.#dependencies;
    if (store?.hasLowerTiers && !this.#fresh(key)) await store.pull(this.#fullKey(key));
  }

  #entry(key: string): Entry<Value> | undefined {
    return this.#dependencies.store?.local(this.#fullKey(key)) as Entry<Value> | undefined;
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
    this.#dependencies.monitor.lookup(this.#name, key, 'hit');
    limitMaxAge(Math.floor((freshUntil - Date.now()) / 1000));
    return value;
  }

  #serveStale(key: string, entry: Entry<Value>): Value {
    this.#dependencies.monitor.lookup(this.#name, key, 'stale');
    const failure = entry.failure ?? this.#dependencies.outage();
    if (failure) addWarning(failure);
    limitMaxAge(BRIEF_MAX_AGE_SECONDS);
    return entry.value;
  }

  #revalidate(key: string, entry: Entry<Value>, load: () => Promise<Value>): void {
    if (this.#pending.has(key)) return;
    withPriority('background', () => this.#loadOnce(key, load)).catch((error: unknown) => {
      const code = error instanceof UpstreamError ? error.code : 'UPSTREAM_UNAVAILABLE';
      entry.failure = { code, upstream: this.#dependencies.upstream.name };
    });
  }

  /** In-flight deduplication. The load is as urgent as the most urgent of those who wait for it. */
  #loadOnce(key: string, load: () => Promise<Value>): Promise<Value> {
    const pending = this.#pending.get(key);
    if (pending) {
      pending.callers.push(currentCallers());
      this.#dependencies.onJoin();
      return pending.value;
    }
    const callers = [currentCallers()];
    const value = onBehalfOf(callers, () => this.#loadOnOneReplica(key, load)).finally(() => this.#pending.delete(key));
    this.#pending.set(key, { value, callers });
    return value;
  }

  async #loadOnOneReplica(key: string, load: () => Promise<Value>): Promise<Value> {
    const { store } = this.#dependencies;
    const callers = currentCallers();
    // Another replica cannot make our call more urgent, so it is not kept waiting for one that may take minutes.
    const isPrompt = (): boolean => callers().some(({ isPatient }) => !isPatient);
    while (store?.redis?.isReady) {
      const lease = await store.redis.lease(this.#fullKey(key), isPrompt);
      try {
        await store.pullShared(this.#fullKey(key));
        const fetched = this.#fresh(key);
        if (fetched) return fetched.value;
        if (lease) return await this.#loadAndKeep(key, load);
      } finally {
        lease?.release();
      }
      await new Promise((resolve) => setTimeout(resolve, POLL_INTERVAL_MS));
    }
    return this.#loadAndKeep(key, load);
  }

  async #loadAndKeep(key: string, load: () => Promise<Value>): Promise<Value> {
    const value = await load();
    this.set(key, value);
    return value;
  }

  /** Ends this request's wait before its caller's does, however long a chain of reads it is in. */
  #inTime(start: () => Promise<Value>): Promise<Value> {
    const deadline = currentScope()?.deadline;
    if (deadline === undefined) return start();
    const late = (): Error =>
      new UpstreamError(this.#dependencies.upstream, new Fault('skipped', 'the request ran out of time'));
    return deadline <= Date.now() ? Promise.reject(late()) : byDeadline(start(), deadline, late);
  }
}
