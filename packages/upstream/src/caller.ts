import { AsyncLocalStorage } from 'node:async_hooks';
import type { Warning } from '@backline/service';
import {
  BrokenCircuitError,
  type BulkheadPolicy,
  BulkheadRejectedError,
  bulkhead,
  type CircuitBreakerPolicy,
  CircuitState,
  ConsecutiveBreaker,
  circuitBreaker,
  handleWhen,
} from 'cockatiel';
import { Budget } from './budget.ts';
import { byDeadline } from './deadline.ts';
import { DAY, MINUTE } from './durations.ts';
import { Fault, UpstreamError } from './faults.ts';
import type { Monitor } from './monitor.ts';
import type { UpstreamPolicy } from './policy.ts';
import type { Reply } from './reply.ts';
import { LONGEST_WAIT_MS, withRetries } from './retry.ts';
import type { UpstreamRuntime } from './settings.ts';
import { type Target, Transport } from './transport.ts';

const FAILED_READS_TO_OPEN = 5;
const LONGEST_QUEUE = 1000;
const DEFAULT_MAX_REPLY_BYTES = 4 * 1024 * 1024;

export interface Read<Result> extends Omit<Target, 'baseUrl'> {
  /** For an upstream with several hosts. */
  baseUrl?: string;
  /** How many calls the upstream counts this as. */
  weight?: number;
  /** Turns a reply of any status into a result, or throws a `Fault`. */
  interpret(reply: Reply): Result;
}

/** What one read has done so far. */
interface Progress {
  deadline: number;
  signal: AbortSignal;
  sentAt?: number;
}

function isOutage(error: unknown): boolean {
  return error instanceof Fault && (error.kind === 'transient' || error.kind === 'down');
}

function asFault(error: unknown): Fault {
  if (error instanceof Fault) return error;
  if (error instanceof BrokenCircuitError) return new Fault('skipped', 'the breaker is open');
  if (error instanceof BulkheadRejectedError) return new Fault('over-budget', 'too many calls are waiting');
  throw error;
}

/** Takes each read through the breaker, its deadline, retries, the limit on concurrency and the budget, in that order. */
export class Caller {
  /** Set from a failed read until the next good one. */
  outage: Warning | undefined;
  readonly #policy: UpstreamPolicy;
  readonly #monitor: Monitor;
  readonly #timeoutMs: number;
  readonly #cooldownMs: number;
  readonly #transport: Transport;
  readonly #budget: Budget;
  readonly #breakers = new Map<string, CircuitBreakerPolicy>();
  readonly #slots: BulkheadPolicy;
  #pausesInARow = 0;

  constructor(runtime: UpstreamRuntime, policy: UpstreamPolicy, monitor: Monitor, redisKey: string) {
    const { settings, redis } = runtime;
    this.#policy = policy;
    this.#monitor = monitor;
    this.#timeoutMs = settings.UPSTREAM_TIMEOUT_MS ?? policy.timeoutMs;
    this.#cooldownMs = settings.UPSTREAM_COOLDOWN_MS;
    this.#transport = new Transport(policy.maxReplyBytes ?? DEFAULT_MAX_REPLY_BYTES);
    this.#budget = new Budget({
      ratePerMinute: policy.ratePerMinute,
      spacingMs: policy.spacingMs ?? 0,
      redis,
      redisKey,
    });
    this.#slots = bulkhead(policy.concurrency, LONGEST_QUEUE);
    monitor.gauge('backline_upstream_budget_left', 'Calls left this minute', () => this.#budget.left);
    monitor.gauge('backline_upstream_breaker_open', '1 unless the breaker is closed', () =>
      Number(this.#breakers.values().some(({ state }) => state !== CircuitState.Closed)),
    );
    runtime.onClose(() => this.#transport.close());
  }

  async read<Result>(read: Read<Result>): Promise<Result> {
    const deadline = Date.now() + this.#timeoutMs;
    try {
      const result = await this.#breakerOf(read.baseUrl ?? this.#policy.baseUrl).execute(() =>
        this.#readBy(deadline, read),
      );
      this.outage = undefined;
      this.#pausesInARow = 0;
      return result;
    } catch (thrown) {
      const fault = asFault(thrown);
      const error = new UpstreamError(this.#policy, fault);
      if (fault.kind !== 'rejected') this.outage = { code: error.code, upstream: error.upstream };
      this.#monitor.failure(fault, error.code);
      throw error;
    }
  }

  /** An upstream's hosts fail one at a time, so each has its own. */
  #breakerOf(baseUrl: string): CircuitBreakerPolicy {
    const breaker =
      this.#breakers.get(baseUrl) ??
      circuitBreaker(handleWhen(isOutage), {
        halfOpenAfter: this.#cooldownMs,
        breaker: new ConsecutiveBreaker(FAILED_READS_TO_OPEN),
      });
    this.#breakers.set(baseUrl, breaker);
    return breaker;
  }

  #readBy<Result>(deadline: number, read: Read<Result>): Promise<Result> {
    const abort = new AbortController();
    const progress: Progress = { deadline, signal: abort.signal };
    // A queued call would otherwise run in the scope of whichever request freed its slot.
    const attempt = AsyncLocalStorage.bind(() => this.#attempt(read, progress));
    const attempts = withRetries(this.#policy.retries ?? 2, deadline, () => this.#slots.execute(attempt, abort.signal));
    return byDeadline(attempts, deadline, () => {
      // Time lost in our own queue says nothing about the upstream.
      const hadItsChance = deadline - (progress.sentAt ?? deadline) >= this.#timeoutMs / 2;
      const fault = new Fault(hadItsChance ? 'down' : 'skipped', `no whole reply within ${this.#timeoutMs} ms`);
      abort.abort(fault);
      return fault;
    });
  }

  async #attempt<Result>(read: Read<Result>, progress: Progress): Promise<Result> {
    await this.#budget.take(read.weight ?? 1, Math.max(Math.min(LONGEST_WAIT_MS, progress.deadline - Date.now()), 0));
    progress.sentAt ??= Date.now();
    const target = { ...read, baseUrl: read.baseUrl ?? this.#policy.baseUrl };
    try {
      return await this.#monitor.call(target, async () =>
        read.interpret(await this.#transport.get(target, progress.signal)),
      );
    } catch (error) {
      throw error instanceof Fault && error.kind === 'throttled' ? this.#pauseFor(error) : error;
    }
  }

  /** Without word from the upstream, each pause in a row is twice the last, up to a minute. */
  #pauseFor(fault: Fault): Fault {
    const { retryAfterMs } = fault.details;
    if (retryAfterMs !== undefined) {
      this.#budget.pause(Math.min(retryAfterMs, DAY));
      return fault;
    }
    if (!this.#budget.isPaused) this.#pausesInARow++;
    const pauseMs = Math.min(this.#cooldownMs * 2 ** Math.max(this.#pausesInARow - 1, 0), MINUTE);
    this.#budget.pause(pauseMs);
    return new Fault('throttled', fault.message, { retryAfterMs: pauseMs, isOurGuess: true });
  }
}
