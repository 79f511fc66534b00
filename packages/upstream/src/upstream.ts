import { hash } from 'node:crypto';
import type { Warning } from '@backline/service';
import type { z } from 'zod';
import { Backlog, type BacklogOptions } from './batch/backlog.ts';
import { type BatchOptions, createBatcher } from './batch/batcher.ts';
import { Rounds } from './batch/rounds.ts';
import { Budget } from './budget/budget.ts';
import { Cache, type Lifetimes } from './cache/cache.ts';
import { DurableTier } from './cache/durable-tier.ts';
import { RedisTier } from './cache/redis-tier.ts';
import { Store } from './cache/store.ts';
import { Fault, UpstreamError } from './faults.ts';
import { type Read, Reader } from './http/reader.ts';
import { describeIssues } from './http/response.ts';
import { Monitor } from './monitor.ts';
import type { UpstreamPolicy } from './policy.ts';
import type { Priority } from './priority.ts';
import { inBackground } from './schedule/background.ts';
import { Scheduler } from './schedule/scheduler.ts';
import type { UpstreamRuntime } from './settings.ts';

/** Raise it when a cached value changes shape, so that old and new releases do not read each other's entries. */
const CACHE_FORMAT = 2;

const shortHash = (text: string): string => hash('sha256', text).slice(0, 8);

/** Everything a client needs to call one REST API well. */
export class Upstream {
  /** Names where the data comes from. In a store's keys, it keeps sample data apart from real data. */
  readonly sourceId: string;
  readonly #runtime: UpstreamRuntime;
  readonly #policy: UpstreamPolicy;
  readonly #monitor: Monitor;
  readonly #budget: Budget;
  readonly #scheduler: Scheduler;
  readonly #reader: Reader;
  readonly #store: Store | undefined;

  constructor(runtime: UpstreamRuntime, policy: UpstreamPolicy) {
    const { UPSTREAM_TIMEOUT_MS, UPSTREAM_CACHING } = runtime.settings;
    const { SAMPLE_DATA_ORIGIN } = runtime.environment;
    const addresses = shortHash([policy.baseUrl, ...(policy.otherBaseUrls ?? [])].join(' '));
    // The simulator's APIs take new ports at each start.
    this.sourceId = SAMPLE_DATA_ORIGIN ? `sample-${shortHash(SAMPLE_DATA_ORIGIN)}` : addresses;
    const redisKey = `backline:{${policy.name}}:${addresses}`;
    const timeoutMs = UPSTREAM_TIMEOUT_MS ?? policy.timeoutMs;
    const maxWaitMs = Math.min(policy.maxWaitMs ?? timeoutMs / 2, UPSTREAM_TIMEOUT_MS ?? Infinity);

    const monitor = new Monitor(runtime, policy.name);
    const budget = new Budget(runtime, { ...policy, maxWaitMs }, monitor, redisKey);
    const { concurrency, overlapAfterMs } = policy;
    const maxPauseMs = Math.min(maxWaitMs, timeoutMs / 2);
    const maxQueueMs = Math.max(maxWaitMs, timeoutMs);
    const scheduler = new Scheduler(budget, { concurrency, overlapAfterMs, maxWaitMs, maxPauseMs, maxQueueMs });
    this.#runtime = runtime;
    this.#policy = policy;
    this.#monitor = monitor;
    this.#budget = budget;
    this.#scheduler = scheduler;
    this.#reader = new Reader(runtime, { ...policy, timeoutMs }, { budget, scheduler, monitor });
    this.#store = UPSTREAM_CACHING ? this.#openStore(redisKey) : undefined;
    runtime.onClose(() => scheduler.close());

    monitor.gauge('backline_upstream_budget_left', 'Calls left this minute', () => budget.left);
    monitor.gauge('backline_upstream_calls_waiting', 'Calls that wait for their turn', () => scheduler.waiting);
    monitor.gauge(
      'backline_upstream_breaker_open',
      '1 unless the breaker is closed',
      () => +this.#reader.isBreakerOpen,
    );
    monitor.gauge('backline_upstream_cache_bytes', 'Size of the cache in memory', () => this.#store?.bytes ?? 0);
  }

  /** From 0 to 1: what is left of the minute's, hour's or day's budget, whichever has least. */
  get budgetLeft(): number {
    return this.#budget.fractionLeft;
  }

  /** Set from a failed read until the next good one. */
  get outage(): Warning | undefined {
    return this.#reader.outage;
  }

  /** Whether the budget has room now for a call of this priority by the current client. */
  hasRoom(priority: Priority): boolean {
    return this.#scheduler.hasRoom(priority);
  }

  /** One GET, which fails with an `UpstreamError`. Call it from a cache's `load`. */
  read<Result>(read: Read<Result>): Promise<Result> {
    return this.#reader.read(read);
  }

  /** Starts work that nobody waits for. A read that fails in it has been logged, so only other errors are. */
  inBackground(work: () => Promise<unknown>): void {
    inBackground(work).catch((err: unknown) => {
      if (!(err instanceof UpstreamError)) this.#runtime.logger.error({ err }, 'Background work failed');
    });
  }

  cache<Value>(name: string, lifetimes: Lifetimes<Value>): Cache<Value> {
    return new Cache(name, lifetimes, {
      upstream: this.#policy,
      store: this.#store,
      monitor: this.#monitor,
      outage: () => this.outage,
      onJoin: () => this.#scheduler.replan(),
    });
  }

  batcher<Key, Value>(options: BatchOptions<Key, Value>): (key: Key) => Promise<Value> {
    const rounds = this.#runtime.settings.UPSTREAM_BATCHING ? new Rounds(() => this.budgetLeft) : undefined;
    return createBatcher(options, rounds);
  }

  backlog<Key>(options: BacklogOptions<Key>): Backlog<Key> {
    const backlog = new Backlog(options, this);
    this.#runtime.onClose(() => backlog.close());
    return backlog;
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

  #openStore(redisKey: string): Store {
    const { redis, settings } = this.#runtime;
    const { name, isDurable } = this.#policy;
    return new Store({
      maxBytes: settings.UPSTREAM_CACHE_MB * 1024 * 1024,
      redis: redis && new RedisTier(redis, `${redisKey}:v${CACHE_FORMAT}:`, this.#monitor),
      durable: isDurable ? DurableTier.of(this.#runtime) : undefined,
      durablePrefix: `${name}:${this.sourceId}:v${CACHE_FORMAT}:`,
    });
  }
}
