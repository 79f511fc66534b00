import type { Logger, Runtime } from '@backline/service';
import type { Client } from '../core/client.ts';
import type { FetchSource } from '../core/fetch.ts';
import type { OperationSummary } from '../core/operation.ts';
import type { RegistryRuntime } from '../registry/settings.ts';
import { UsageReporter } from '../usage/reporter.ts';

const MOST_OPERATION_NAMES = 200;
const MOST_CLIENT_NAMES = 50;
const MOST_ERROR_CODES = 50;

/** How a request ended. */
export interface RequestReport {
  /** Undefined if the request was refused. */
  operation?: OperationSummary | undefined;
  errorCodes: readonly string[];
  isCached?: boolean;
}

interface SizedCache {
  readonly calculatedSize: number;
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

function defineMetrics({ metrics }: Runtime) {
  return {
    request: metrics.duration('backline_gateway_request_seconds', 'Time to answer an operation', [
      'operation',
      'type',
      'outcome',
    ]),
    fetch: metrics.duration('backline_gateway_fetch_seconds', 'Calls to subgraphs', ['subgraph', 'outcome']),
    error: metrics.counter('backline_gateway_errors_total', 'Errors in responses, by code', ['code']),
    responseCache: metrics.counter('backline_gateway_reply_cache_total', 'Response cache look-ups', ['outcome']),
    fetchSource: metrics.counter('backline_gateway_fetches_total', 'Fetches, by what answered', ['subgraph', 'source']),
    shed: metrics.counter('backline_gateway_shed_fetches_total', 'Fetches failed without a call', [
      'subgraph',
      'reason',
    ]),
    reload: metrics.counter('backline_gateway_reloads_total', 'Changed supergraphs', ['outcome']),
    keyRequest: metrics.counter('backline_gateway_key_requests_total', 'Requests by client key', ['client', 'outcome']),
    deprecated: metrics.counter('backline_gateway_deprecated_total', 'Uses of deprecated fields', ['field', 'client']),
  };
}

/** The gateway's logs, metrics and usage reports. */
export class Monitor {
  readonly #logger: Logger;
  readonly #metrics: ReturnType<typeof defineMetrics>;
  readonly #usage: UsageReporter | undefined;
  readonly #routineLevel: 'info' | 'debug';
  readonly #caches = new Map<string, SizedCache>();
  readonly #openBreakers = new Map<string, boolean>();
  readonly #operationLabel = boundedLabel(MOST_OPERATION_NAMES);
  readonly #clientLabel = boundedLabel(MOST_CLIENT_NAMES);
  readonly #codeLabel = boundedLabel(MOST_ERROR_CODES);

  constructor(runtime: RegistryRuntime) {
    this.#logger = runtime.logger;
    this.#metrics = defineMetrics(runtime);
    this.#usage = UsageReporter.start(runtime);
    this.#routineLevel = runtime.settings.DEBUG_REQUESTS ? 'info' : 'debug';
    runtime.metrics.gauge('backline_gateway_cache_bytes', 'What each cache holds', ['cache'], () =>
      [...this.#caches].map(([cache, { calculatedSize }]) => [{ cache }, calculatedSize]),
    );
    runtime.metrics.gauge('backline_gateway_breaker_open', "1 while a subgraph's breaker is open", ['subgraph'], () =>
      [...this.#openBreakers].map(([subgraph, isOpen]) => [{ subgraph }, Number(isOpen)]),
    );
  }

  watchCache(name: string, cache: SizedCache): void {
    this.#caches.set(name, cache);
  }

  /** `startedAt` is a reading of `performance.now()`. */
  request(client: Client, { operation, errorCodes, isCached = false }: RequestReport, startedAt: number): void {
    const durationMs = performance.now() - startedAt;
    const name = operation ? this.#operationLabel(operation.name ?? 'anonymous') : 'none';
    const outcome = !operation ? 'refused' : errorCodes.length > 0 ? 'error' : 'ok';
    this.#metrics.request({ operation: name, type: operation?.type ?? 'none', outcome }, durationMs);
    if (operation?.type === 'query') this.#metrics.responseCache({ outcome: isCached ? 'hit' : 'miss' });
    for (const code of errorCodes) this.#metrics.error({ code: this.#codeLabel(code) });
    for (const field of operation?.deprecatedFields ?? []) {
      this.#metrics.deprecated({ field, client: client.key?.name ?? this.#clientLabel(client.name) });
    }
    if (client.key) this.#metrics.keyRequest({ client: client.key.name, outcome });
    const signature = operation?.signature;
    if (signature) this.#usage?.record({ signature, client, durationMs, hasErrors: outcome === 'error', isCached });
    if (!this.#logger.isLevelEnabled(this.#routineLevel)) return;
    const { requestId } = client;
    const codes = [...new Set(errorCodes)];
    this.#logger[this.#routineLevel](
      { event: 'request', requestId, operation: operation?.name, outcome, codes, cached: isCached, durationMs },
      'Answered a request',
    );
  }

  fetchAnswered(subgraph: string, source: FetchSource): void {
    this.#metrics.fetchSource({ subgraph, source });
  }

  fetchShed(subgraph: string, reason: 'breaker' | 'share'): void {
    this.#metrics.shed({ subgraph, reason });
  }

  subgraphCalled(subgraph: string, { requestId }: Client, startedAt: number, failure?: Error): void {
    const durationMs = performance.now() - startedAt;
    const outcome = failure ? 'failed' : 'ok';
    this.#metrics.fetch({ subgraph, outcome }, durationMs);
    if (!failure && !this.#logger.isLevelEnabled(this.#routineLevel)) return;
    const line = { event: 'subgraph-call', requestId, subgraph, outcome, durationMs };
    if (failure) this.#logger.warn(line, `A call to ${subgraph} failed: ${failure.message}`);
    else this.#logger[this.#routineLevel](line, `Called ${subgraph}`);
  }

  breakerChanged(subgraph: string, isOpen: boolean): void {
    this.#openBreakers.set(subgraph, isOpen);
    if (isOpen)
      this.#logger.warn({ event: 'breaker-opened', subgraph }, `Stopped calling ${subgraph}, which keeps failing`);
    else this.#logger.info({ event: 'breaker-closed', subgraph }, `Resumed calling ${subgraph}`);
  }

  /** For one that has left the supergraph or moved. */
  subgraphReleased(subgraph: string): void {
    this.#openBreakers.delete(subgraph);
  }

  reloaded(failure?: Error): void {
    this.#metrics.reload({ outcome: failure ? 'refused' : 'loaded' });
    if (!failure) this.#logger.info({ event: 'supergraph-loaded' }, 'Loaded a changed supergraph');
    else this.#logger.error({ event: 'supergraph-refused' }, `Kept the last good supergraph. ${failure.message}`);
  }
}
