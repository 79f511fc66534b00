import type { Warning } from '@backline/service';
import {
  BrokenCircuitError,
  type CircuitBreakerPolicy,
  CircuitState,
  ConsecutiveBreaker,
  circuitBreaker,
  handleWhen,
} from 'cockatiel';
import type { Budget } from '../budget/budget.ts';
import { byDeadline } from '../deadline.ts';
import { DAY, MINUTE } from '../durations.ts';
import { Fault, UpstreamError } from '../faults.ts';
import type { Monitor } from '../monitor.ts';
import type { UpstreamPolicy } from '../policy.ts';
import { currentCallers } from '../schedule/callers.ts';
import type { Scheduler } from '../schedule/scheduler.ts';
import type { UpstreamRuntime } from '../settings.ts';
import type { UpstreamResponse } from './response.ts';
import { withRetries } from './retry.ts';
import { pathAndQuery, type Target, Transport } from './transport.ts';

const FAILED_READS_TO_OPEN = 5;
const DEFAULT_MAX_RESPONSE_BYTES = 4 * 1024 * 1024;

export interface Read<Result> extends Omit<Target, 'baseUrl'> {
  /** For an upstream with several hosts. */
  baseUrl?: string;
  /** How many calls the upstream counts this as. */
  weight?: number;
  /** How many more calls it takes to make use of this one. It goes only if they fit too, and they then go first. */
  followUps?: number;
  /** Turns a response of any status into a result, or throws a `Fault`. */
  interpret(response: UpstreamResponse): Result;
}

export interface ReaderDependencies {
  budget: Budget;
  scheduler: Scheduler;
  monitor: Monitor;
}

function isOutage(error: unknown): boolean {
  return error instanceof Fault && (error.kind === 'transient' || error.kind === 'down');
}

function asFault(error: unknown): Fault {
  if (error instanceof Fault) return error;
  if (error instanceof BrokenCircuitError) return new Fault('skipped', 'the breaker is open');
  throw error;
}

/** Takes each read through the breaker, retries, the scheduler and its deadline, in that order. */
export class Reader {
  /** Set from a failed read until the next good one. */
  outage: Warning | undefined;
  readonly #policy: UpstreamPolicy;
  readonly #budget: Budget;
  readonly #scheduler: Scheduler;
  readonly #monitor: Monitor;
  readonly #cooldownMs: number;
  readonly #transport: Transport;
  readonly #breakers = new Map<string, CircuitBreakerPolicy>();
  #pausesInARow = 0;

  constructor(runtime: UpstreamRuntime, policy: UpstreamPolicy, { budget, scheduler, monitor }: ReaderDependencies) {
    this.#policy = policy;
    this.#budget = budget;
    this.#scheduler = scheduler;
    this.#monitor = monitor;
    this.#cooldownMs = runtime.settings.UPSTREAM_COOLDOWN_MS;
    this.#transport = new Transport(runtime, policy.maxReplyBytes ?? DEFAULT_MAX_RESPONSE_BYTES);
  }

  get isBreakerOpen(): boolean {
    return this.#breakers.values().some(({ state }) => state !== CircuitState.Closed);
  }

  async read<Result>(read: Read<Result>): Promise<Result> {
    const baseUrl = read.baseUrl ?? this.#policy.baseUrl;
    try {
      const result = await this.#breakerOf(baseUrl).execute(() => this.#readWithRetries({ ...read, baseUrl }));
      this.outage = undefined;
      this.#pausesInARow = 0;
      return result;
    } catch (thrown) {
      const fault = asFault(thrown);
      const error = new UpstreamError(this.#policy, fault);
      // These two are about one request or one client, and not about the upstream.
      if (fault.kind !== 'rejected' && fault.kind !== 'over-budget') {
        this.outage = { code: error.code, upstream: error.upstream };
      }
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

  /** The deadline runs from the first call, as time in our own queue says nothing about the upstream. */
  #readWithRetries<Result>(read: Read<Result> & Target): Promise<Result> {
    const { retries = 2, timeoutMs } = this.#policy;
    const { weight = 1, followUps = 0 } = read;
    const callers = currentCallers();
    let deadline = Infinity;
    const attempt = async (): Promise<Result> => {
      const endTurn = await this.#scheduler.turn({
        callers,
        weight,
        followUps,
        deadline,
        isUnderWay: deadline < Infinity,
      });
      deadline = Math.min(deadline, Date.now() + timeoutMs);
      try {
        const result = await this.#call(read, deadline);
        endTurn(true);
        return result;
      } catch (thrown) {
        // The pause comes first, so that the next call waits for it.
        const error = thrown instanceof Fault && thrown.kind === 'throttled' ? this.#pauseFor(thrown) : thrown;
        endTurn(false);
        throw error;
      }
    };
    return withRetries(retries, () => deadline, attempt);
  }

  /** Aborting alone would not do, as undici heeds it only once it has connected. */
  #call<Result>(read: Read<Result> & Target, deadline: number): Promise<Result> {
    const abort = new AbortController();
    const giveUp = (): Fault => {
      const fault = new Fault('down', `no whole response within ${this.#policy.timeoutMs} ms`);
      abort.abort(fault);
      return fault;
    };
    return this.#monitor.call(pathAndQuery(read), async () =>
      read.interpret(await byDeadline(this.#transport.get(read, abort.signal), deadline, giveUp)),
    );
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
