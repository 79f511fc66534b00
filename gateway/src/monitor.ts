import type { ByteCache } from './byte-cache.ts';
import type { GatewayRuntime } from './config.ts';
import type { Client as Caller } from './core/client.ts';
import type { FetchSource } from './exchange.ts';
import type { OperationSummary } from './operations/operation.ts';

const MOST_OPERATION_NAMES = 200;
const MOST_CLIENT_NAMES = 50;
const MOST_ERROR_CODES = 50;

export interface RequestReport {
  caller: Caller;
  operation: OperationSummary | undefined;
  errorCodes: readonly string[];
  isCached: boolean;
  durationMs: number;
}

/** Clients choose these values, so only the first few plain ones become labels. */
function boundedLabel(most: number): (value: string) => string {
  const known = new Set<string>();
  return (value) => {
    if (known.has(value)) return value;
    if (known.size >= most || !/^[\w.@/ -]{1,64}$/.test(value)) return 'other';
    known.add(value);
    return value;
  };
}

function defineMetrics({ metrics }: GatewayRuntime) {
  return {
    request: metrics.duration('backline_gateway_request_seconds', 'Time to answer an operation', [
      'operation',
      'type',
      'outcome',
    ]),
    fetch: metrics.duration('backline_gateway_fetch_seconds', 'Calls to subgraphs', ['subgraph', 'outcome']),
    error: metrics.counter('backline_gateway_errors_total', 'Errors in replies, by code', ['code']),
    replyCache: metrics.counter('backline_gateway_reply_cache_total', 'Reply cache look-ups', ['outcome']),
    fetchSource: metrics.counter('backline_gateway_fetches_total', 'Fetches, by what answered', ['subgraph', 'source']),
    reload: metrics.counter('backline_gateway_reloads_total', 'Changed supergraphs', ['outcome']),
    deprecated: metrics.counter('backline_gateway_deprecated_total', 'Uses of deprecated fields', ['field', 'client']),
  };
}

/** The gateway's logs and metrics. */
export class Monitor {
  readonly #runtime: GatewayRuntime;
  readonly #metrics: ReturnType<typeof defineMetrics>;
  readonly #routineLevel: 'info' | 'debug';
  readonly #caches = new Map<string, Pick<ByteCache<object>, 'calculatedSize'>>();
  readonly #operationLabel = boundedLabel(MOST_OPERATION_NAMES);
  readonly #clientLabel = boundedLabel(MOST_CLIENT_NAMES);
  readonly #codeLabel = boundedLabel(MOST_ERROR_CODES);

  constructor(runtime: GatewayRuntime) {
    this.#runtime = runtime;
    this.#metrics = defineMetrics(runtime);
    this.#routineLevel = runtime.settings.DEBUG_REQUESTS ? 'info' : 'debug';
    runtime.metrics.gauge('backline_gateway_cache_bytes', 'What each cache holds', ['cache'], () =>
      [...this.#caches].map(([cache, { calculatedSize }]) => [{ cache }, calculatedSize]),
    );
  }

  watchCache(name: string, cache: Pick<ByteCache<object>, 'calculatedSize'>): void {
    this.#caches.set(name, cache);
  }

  request({ caller, operation, errorCodes, isCached, durationMs }: RequestReport): void {
    const name = operation ? this.#operationLabel(operation.name ?? 'anonymous') : 'none';
    const outcome = !operation ? 'refused' : errorCodes.length > 0 ? 'error' : 'ok';
    this.#metrics.request({ operation: name, type: operation?.type ?? 'none', outcome }, durationMs);
    if (operation?.type === 'query') this.#metrics.replyCache({ outcome: isCached ? 'hit' : 'miss' });
    for (const code of errorCodes) this.#metrics.error({ code: this.#codeLabel(code) });
    for (const field of operation?.deprecatedFields ?? []) {
      this.#metrics.deprecated({ field, client: this.#clientLabel(caller.name) });
    }
    const { logger } = this.#runtime;
    if (!logger.isLevelEnabled(this.#routineLevel)) return;
    const { requestId } = caller;
    const codes = [...new Set(errorCodes)];
    logger[this.#routineLevel](
      { event: 'request', requestId, operation: operation?.name, outcome, codes, cached: isCached, durationMs },
      'Answered a request',
    );
  }

  fetchAnswered(subgraph: string, source: FetchSource): void {
    this.#metrics.fetchSource({ subgraph, source });
  }

  subgraphCalled(subgraph: string, { requestId }: Caller, durationMs: number, failure?: Error): void {
    const { logger } = this.#runtime;
    const outcome = failure ? 'failed' : 'ok';
    this.#metrics.fetch({ subgraph, outcome }, durationMs);
    const line = { event: 'subgraph-call', requestId, subgraph, outcome, durationMs };
    if (failure) logger.warn(line, `A call to ${subgraph} failed: ${failure.message}`);
    else logger[this.#routineLevel](line, `Called ${subgraph}`);
  }

  reloaded(failure?: Error): void {
    const { logger } = this.#runtime;
    this.#metrics.reload({ outcome: failure ? 'refused' : 'loaded' });
    if (!failure) logger.info({ event: 'supergraph-loaded' }, 'Loaded a changed supergraph');
    else logger.error({ event: 'supergraph-refused' }, `Kept the last good supergraph. ${failure.message}`);
  }
}
