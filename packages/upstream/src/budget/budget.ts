import { Clock } from '../clock.ts';
import { DAY, HOUR, MINUTE, SECOND } from '../durations.ts';
import type { Monitor } from '../monitor.ts';
import type { UpstreamPolicy } from '../policy.ts';
import type { Priority } from '../priority.ts';
import type { UpstreamRuntime } from '../settings.ts';
import { admittedAt } from './allowance.ts';
import { type LogEntry, SharedLog } from './shared-log.ts';
import { type Charge, SlidingWindow, type Spending, type Tally } from './window.ts';

/** A call reaches the upstream a moment after it is counted, so each window is a little longer than the upstream's. */
const MARGIN_MS = 250;
const MOST_OF_A_DAY_IN_AN_HOUR = 1 / 6;
const SYNC_INTERVAL_MS = SECOND;

/** An entry that Redis has yet to take, and what stands for it here meanwhile. */
interface Unshared {
  entry: LogEntry;
  estimate?: Spending;
}

function windowsOf({ ratePerMinute, ratePerHour = Infinity, ratePerDay = Infinity }: UpstreamPolicy): SlidingWindow[] {
  const pacedHour = Math.max(Math.ceil(ratePerDay * MOST_OF_A_DAY_IN_AN_HOUR), Math.min(ratePerMinute, ratePerDay));
  const limits = [
    [ratePerMinute, MINUTE],
    [Math.min(ratePerHour, pacedHour), HOUR],
    [ratePerDay, DAY],
  ] as const;
  return limits.flatMap(([limit, lengthMs]) =>
    limit < Infinity ? new SlidingWindow(limit, lengthMs + MARGIN_MS) : [],
  );
}

/**
 * The calls that one upstream allows. Each replica holds a copy of the log of all replicas' calls, and decides from
 * that. While Redis fails, it takes every other replica to be spending as it does, which keeps them within one budget.
 */
export class Budget {
  /** All its times are by this clock. */
  readonly clock = new Clock();
  pausedUntil = 0;
  readonly #windows: SlidingWindow[];
  readonly #keepMs: number;
  readonly #spacingMs: number;
  readonly #share: number;
  readonly #maxWaitMs: number;
  readonly #monitor: Monitor;
  readonly #log: SharedLog | undefined;
  #unshared: Unshared[] = [];
  #isCutOff = false;
  #lastCallAt = -Infinity;
  #lastExchange: Promise<unknown> = Promise.resolve();
  /** Goes up whenever a decision that was made before might no longer hold. */
  #version = 0;

  constructor(runtime: UpstreamRuntime, policy: UpstreamPolicy, monitor: Monitor, redisKey: string) {
    this.#windows = windowsOf(policy);
    this.#keepMs = Math.max(...this.#windows.map(({ lengthMs }) => lengthMs));
    this.#spacingMs = policy.spacingMs ?? 0;
    this.#share = runtime.settings.CLIENT_BUDGET_SHARE;
    this.#maxWaitMs = policy.maxWaitMs ?? 0;
    this.#monitor = monitor;
    if (!runtime.redis) return;
    const log = new SharedLog(runtime.redis, runtime.name, `${redisKey}:calls`, this.#keepMs);
    this.#log = log;
    let isSyncing = false;
    const timer = setInterval(async () => {
      if (isSyncing) return;
      isSyncing = true;
      await this.#sync(log);
      isSyncing = false;
    }, SYNC_INTERVAL_MS).unref();
    runtime.onClose(() => clearInterval(timer));
  }

  /** Calls that could still be made this minute. */
  get left(): number {
    return this.isPaused ? 0 : Math.max(Math.min(...this.#current().map(({ limit, tally }) => limit - tally.total)), 0);
  }

  /** From 0 to 1, in the window that has least left. */
  get fractionLeft(): number {
    const fractions = this.#current().map(({ limit, tally }) => 1 - tally.total / limit);
    return this.isPaused ? 0 : Math.max(Math.min(...fractions), 0);
  }

  get isPaused(): boolean {
    return this.pausedUntil > this.clock.now();
  }

  get spacingMs(): number {
    return this.#spacingMs * this.#multiplier;
  }

  get nextTurnAt(): number {
    return Math.max(this.pausedUntil, this.#lastCallAt + this.spacingMs);
  }

  spentThisMinute(client: string): number {
    return this.#windows[0]?.tally.of(client) ?? 0;
  }

  /** When there will be room for the charges, after the calls `ahead` of them: 0 if there is now. */
  roomAt(priority: Priority, charges: readonly Charge[], ahead: Tally): number {
    const now = this.clock.now();
    const totalWeight = charges.reduce((sum, { weight }) => sum + weight, 0) * this.#multiplier;
    let at = 0;
    for (const window of this.#current()) {
      for (const { client, weight, share = this.#share } of charges) {
        const wanted = { client, share, weight: weight * this.#multiplier, totalWeight, priority };
        at = Math.max(at, admittedAt(window, wanted, ahead, now, this.#maxWaitMs));
      }
    }
    return at;
  }

  /** Counts a call that there is room for. False means that things have changed since, so decide again. */
  async spend(priority: Priority, charges: readonly Charge[]): Promise<boolean> {
    const hadFallback = priority !== 'essential';
    const log = this.#log;
    const spendingNow = (): Spending[] =>
      charges.map(({ client, weight }) => ({ client, weight, hadFallback, at: this.clock.now() }));
    if (!log || this.#isCutOff) {
      for (const entry of spendingNow()) this.#spendAlone(entry);
      return true;
    }
    const version = this.#version;
    return this.#inTurn(async () => {
      if (version !== this.#version || !(await this.#exchange(log, spendingNow()))) return false;
      for (const entry of spendingNow()) this.#apply(entry);
      return true;
    });
  }

  pause(pauseMs: number): void {
    const entry = { at: this.clock.now(), pauseMs };
    if (pauseMs <= 0 || entry.at + pauseMs <= this.pausedUntil) return;
    this.#apply(entry);
    if (!this.#log) return;
    this.#unshared.push({ entry });
    void this.#sync(this.#log);
  }

  get #multiplier(): number {
    return this.#isCutOff ? (this.#log?.replicas ?? 1) : 1;
  }

  #current(): SlidingWindow[] {
    const now = this.clock.now();
    for (const window of this.#windows) window.advanceTo(now);
    return this.#windows;
  }

  #apply(entry: LogEntry): void {
    this.#version++;
    if ('pauseMs' in entry) {
      this.pausedUntil = Math.max(this.pausedUntil, entry.at + entry.pauseMs);
      return;
    }
    this.#lastCallAt = Math.max(this.#lastCallAt, entry.at);
    for (const window of this.#current()) window.add(entry);
  }

  #spendAlone(entry: Spending): void {
    const estimate = { ...entry, weight: entry.weight * this.#multiplier };
    this.#apply(estimate);
    if (this.#log) this.#unshared.push({ entry, estimate });
  }

  /** Exchanges follow one another, as each starts from where the last stopped reading. */
  #inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.#lastExchange.then(work);
    this.#lastExchange = result;
    return result;
  }

  /** Whether the entries were appended, or undefined if Redis failed. */
  async #exchange(log: SharedLog, entries: readonly LogEntry[]): Promise<boolean | undefined> {
    try {
      const { isAppended, unread } = await log.exchange(entries, this.clock);
      for (const entry of unread) this.#apply(entry);
      return isAppended;
    } catch (error) {
      await log.countReplicas();
      this.#monitor.redisFailure('budget');
      if (!this.#isCutOff) this.#monitor.budgetCutOff(error, log.replicas);
      this.#isCutOff = true;
      this.#version++;
      return undefined;
    }
  }

  /** Reads what the others have spent, and tells them what they have missed. */
  #sync(log: SharedLog): Promise<void> {
    return this.#inTurn(async () => {
      this.#unshared = this.#unshared.filter(({ entry }) => entry.at > this.clock.now() - this.#keepMs);
      do {
        const sent = [...this.#unshared];
        const entries = sent.map(({ entry }) => entry);
        const isAppended = await this.#exchange(log, entries);
        if (isAppended === undefined) return;
        if (isAppended) for (const shared of this.#unshared.splice(0, sent.length)) this.#dropEstimate(shared);
      } while (this.#unshared.length > 0);
      if (this.#isCutOff) this.#monitor.budgetShared();
      this.#isCutOff = false;
    });
  }

  #dropEstimate({ entry, estimate }: Unshared): void {
    if (estimate && 'weight' in entry) for (const window of this.#windows) window.reweigh(estimate, entry.weight);
  }
}
