import { currentScope, redact, toError } from '@backline/service';
import { Fault } from './faults.ts';
import type { UpstreamRuntime } from './settings.ts';

export type CacheOutcome = 'hit' | 'stale' | 'joined' | 'miss';

/** One upstream's logs, metrics, spans and lines of `extensions.explain`. */
export class Monitor {
  readonly #runtime: UpstreamRuntime;
  readonly #upstream: string;
  readonly #observeCall: (labels: Record<'upstream' | 'outcome', string>, milliseconds: number) => void;
  readonly #countFailure: (labels: Record<'upstream' | 'code', string>) => void;
  readonly #countLookup: (labels: Record<'upstream' | 'cache' | 'outcome', string>) => void;
  readonly #countRedisFailure: (labels: Record<'upstream' | 'use', string>) => void;

  constructor(runtime: UpstreamRuntime, upstream: string) {
    const { metrics } = runtime;
    this.#runtime = runtime;
    this.#upstream = upstream;
    this.#observeCall = metrics.duration('backline_upstream_call_seconds', 'Calls to upstreams', [
      'upstream',
      'outcome',
    ]);
    this.#countFailure = metrics.counter('backline_upstream_errors_total', 'Reads that failed', ['upstream', 'code']);
    this.#countLookup = metrics.counter('backline_upstream_cache_total', 'Cache look-ups', [
      'upstream',
      'cache',
      'outcome',
    ]);
    this.#countRedisFailure = metrics.counter('backline_upstream_redis_errors_total', 'Redis commands that failed', [
      'upstream',
      'use',
    ]);
  }

  gauge(name: string, help: string, read: () => number): void {
    this.#runtime.metrics.gauge(name, help, ['upstream'], () => [[{ upstream: this.#upstream }, read()]]);
  }

  async call<Result>(pathAndQuery: string, work: () => Promise<Result>): Promise<Result> {
    const { logger, settings, tracing } = this.#runtime;
    const upstream = this.#upstream;
    // A key is never in the path. It is masked by name as well, in case it is too short to be redacted by value.
    const target = redact(pathAndQuery).replace(/([?&](?:api_?key|app_id)=)[^&]*/gi, '$1[redacted]');
    const startedAt = performance.now();
    let outcome = 'ok';
    try {
      return await tracing.span(`GET ${upstream}`, { kind: 'client', attributes: { upstream, target } }, work);
    } catch (error) {
      outcome = error instanceof Fault ? error.kind : 'error';
      throw error;
    } finally {
      const durationMs = Math.round(performance.now() - startedAt);
      this.#observeCall({ upstream, outcome }, durationMs);
      currentScope()?.upstreamCalls?.push({ upstream, target, durationMs, cached: false });
      logger[settings.DEBUG_REQUESTS ? 'info' : 'debug'](
        { event: 'upstream-call', upstream, target, outcome, durationMs },
        `Called ${upstream}`,
      );
    }
  }

  failure(fault: Fault, code: string): void {
    const upstream = this.#upstream;
    const event = fault.details.isUnreachable ? 'upstream-unreachable' : 'upstream-failed';
    // Calls that were never made come in floods, and the fault behind them has been logged.
    const level = fault.kind === 'skipped' || fault.kind === 'over-budget' ? 'debug' : 'warn';
    this.#countFailure({ upstream, code });
    this.#runtime.logger[level]({ event, upstream, code }, `A read from ${upstream} failed: ${fault.message}`);
  }

  lookup(cache: string, key: string, outcome: CacheOutcome): void {
    const upstream = this.#upstream;
    this.#countLookup({ upstream, cache, outcome });
    if (outcome === 'miss') return;
    currentScope()?.upstreamCalls?.push({ upstream, target: `${cache} ${key}`, durationMs: 0, cached: true });
  }

  redisFailure(use: 'budget' | 'cache'): void {
    this.#countRedisFailure({ upstream: this.#upstream, use });
  }

  budgetCutOff(cause: unknown, replicas: number): void {
    const upstream = this.#upstream;
    this.#runtime.logger.warn(
      { event: 'budget-not-shared', upstream, reason: toError(cause).message },
      `Redis cannot hold the budget for ${upstream}, so this replica keeps to 1/${replicas} of it`,
    );
  }

  budgetShared(): void {
    const upstream = this.#upstream;
    this.#runtime.logger.info({ event: 'budget-shared', upstream }, `The budget for ${upstream} is shared again`);
  }

  droppedRow(reason: string): void {
    const upstream = this.#upstream;
    this.#runtime.logger.warn({ event: 'row-dropped', upstream }, `Dropped a bad row from ${upstream} (${reason})`);
  }
}
