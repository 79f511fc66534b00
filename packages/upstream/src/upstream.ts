import { hash } from 'node:crypto';
import type { z } from 'zod';
import { type BatchOptions, createBatcher, withoutBatching } from './batcher.ts';
import { Cache, type CacheParts, type Lifetimes } from './cache.ts';
import { Caller, type Read } from './caller.ts';
import { Fault } from './faults.ts';
import { Monitor } from './monitor.ts';
import type { UpstreamPolicy } from './policy.ts';
import { describeIssues } from './reply.ts';
import type { UpstreamRuntime } from './settings.ts';
import { Store } from './store.ts';

/** Raise it when a cached value changes shape, so that old and new replicas do not read each other's entries. */
const CACHE_FORMAT = 1;

/** Everything a client needs to call one REST API well. */
export class Upstream {
  readonly #runtime: UpstreamRuntime;
  readonly #monitor: Monitor;
  readonly #caller: Caller;
  readonly #cacheParts: CacheParts;

  constructor(runtime: UpstreamRuntime, policy: UpstreamPolicy) {
    const { settings, redis } = runtime;
    // The braces keep an upstream's keys on one node of a Redis cluster, as its budget's script needs.
    const redisKey = `backline:{${policy.name}}:${hash('sha256', policy.baseUrl).slice(0, 8)}`;
    const store = settings.UPSTREAM_CACHING
      ? new Store(settings.UPSTREAM_CACHE_MB * 1024 * 1024, redis, `${redisKey}:v${CACHE_FORMAT}:`)
      : undefined;
    this.#runtime = runtime;
    this.#monitor = new Monitor(runtime, policy.name);
    this.#caller = new Caller(runtime, policy, this.#monitor, redisKey);
    this.#cacheParts = { upstream: policy, store, monitor: this.#monitor, outage: () => this.#caller.outage };
    this.#monitor.gauge('backline_upstream_cache_bytes', 'Size of the cache in memory', () => store?.bytes ?? 0);
  }

  /** One GET, which fails with an `UpstreamError`. Call it from a cache's `load`. */
  read<Result>(read: Read<Result>): Promise<Result> {
    return this.#caller.read(read);
  }

  cache<Value>(name: string, lifetimes: Lifetimes<Value>): Cache<Value> {
    return new Cache(name, lifetimes, this.#cacheParts);
  }

  batcher<Key, Value>(options: BatchOptions<Key, Value>): (key: Key) => Promise<Value> {
    return this.#runtime.settings.UPSTREAM_BATCHING ? createBatcher(options) : withoutBatching(options);
  }

  /**
   * The rows that fit the shape; the others are logged and dropped. For use in `interpret`: when no row fits, the API
   * has more likely changed than found nothing, so that is a fault.
   */
  validRows<Row>(rows: readonly unknown[], shape: z.ZodType<Row>): Row[] {
    const valid = rows.flatMap((row) => {
      const result = shape.safeParse(row);
      if (!result.success) this.#monitor.droppedRow(describeIssues(result.error));
      return result.success ? [result.data] : [];
    });
    if (valid.length === 0 && rows.length > 0) throw new Fault('rejected', 'no row has the expected shape');
    return valid;
  }
}
