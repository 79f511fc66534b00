import type { GraphQLDataSource, GraphQLDataSourceProcessOptions } from '@apollo/gateway';
import { HEADER, headerValue, PublicError, toError } from '@backline/service';
import type { GatewayRuntime } from '../config.ts';
import type { Client as Caller } from '../core/client.ts';
import type { Exchange } from '../exchange.ts';
import { freshnessFrom, strictest, UNCACHEABLE } from '../freshness.ts';
import type { Monitor } from '../monitor.ts';
import { readResult, type SubgraphResult } from './result.ts';
import type { Fetched, SharedFetches } from './shared-fetches.ts';
import { type HttpReply, isDroppedConnection, Transport } from './transport.ts';

const READY_TIMEOUT_MS = 2000;

export interface SubgraphRequest {
  /** The whole JSON body, which is also what tells one fetch from another. */
  body: string;
  query: string;
  isMutation: boolean;
  entities?: number | undefined;
}

export interface SubgraphOptions {
  name: string;
  url: string;
  timeoutMs: number;
  connections: number;
  runtime: GatewayRuntime;
  monitor: Monitor;
  shared: SharedFetches;
}

/** The gateway's data source for one subgraph. */
export class Subgraph implements GraphQLDataSource {
  readonly name: string;
  readonly url: string;
  /** Whether it is told who is asking. If so, its answers are never shared between requests. */
  readonly knowsViewer: boolean;
  readonly #options: SubgraphOptions;
  readonly #transport: Transport;

  constructor(options: SubgraphOptions) {
    this.name = options.name;
    this.url = options.url;
    this.knowsViewer = options.runtime.settings.VIEWER_SUBGRAPHS.includes(options.name);
    this.#options = options;
    this.#transport = new Transport(options.url, options.connections);
  }

  /** What a client is told when this subgraph is down, late or unreadable. */
  unavailable(): PublicError {
    return new PublicError('SUBGRAPH_UNAVAILABLE', `The ${this.name} service is unavailable.`, { service: this.name });
  }

  headersFor(caller: Caller): Record<string, string | undefined> {
    const { runtime, timeoutMs } = this.#options;
    const headers: Record<string, string | undefined> = {
      'content-type': 'application/json',
      [HEADER.secret]: runtime.settings.SUBGRAPH_SECRET,
      [HEADER.requestId]: caller.requestId,
      [HEADER.clientTag]: caller.tag,
      [HEADER.timeout]: String(timeoutMs),
      ...runtime.tracing.headers(),
    };
    if (caller.wantsExplanation) headers[HEADER.explain] = '1';
    if (this.knowsViewer) Object.assign(headers, caller.credentials, { [HEADER.clientAddress]: caller.address });
    return headers;
  }

  /** Never rejects: a failure is a result with no data and one error. */
  async fetch(request: SubgraphRequest, exchange: Exchange): Promise<SubgraphResult> {
    const { monitor, shared } = this.#options;
    const startedAt = performance.now();
    const { result, freshness, source } = await (this.knowsViewer || request.isMutation
      ? this.#call(request, exchange)
      : shared.fetch(`${this.name} ${request.body}`, () => this.#call(request, exchange)));
    // Anything cached may have been changed by the write, and its author must see the change at once.
    if (request.isMutation && !this.knowsViewer) shared.forget();

    monitor.fetchAnswered(this.name, source);
    exchange.freshness = strictest(exchange.freshness, freshness);
    const { warnings, explain } = result.extensions ?? {};
    if (Array.isArray(warnings)) for (const warning of warnings.filter(Boolean)) exchange.warn(warning);
    exchange.fetches?.push({
      subgraph: this.name,
      operation: request.query,
      entities: request.entities,
      durationMs: Math.round((performance.now() - startedAt) * 10) / 10,
      cached: source === 'cache',
      source,
      upstreamCalls: (source !== 'cache' && explain?.upstreamCalls) || [],
    });
    return result;
  }

  /** The same fetch, as @apollo/gateway's own executor asks for it. */
  process({ request, context }: GraphQLDataSourceProcessOptions): ReturnType<GraphQLDataSource['process']> {
    const { query = '', operationName, variables } = request;
    const body = JSON.stringify({ query, operationName, variables });
    return this.fetch({ body, query, isMutation: query.startsWith('mutation') }, context.exchange);
  }

  /** Whether the process answers. One that says it lacks its database still serves what it can, but is not ready. */
  async isReady(): Promise<boolean> {
    const reply = await this.#transport.get('/readyz', READY_TIMEOUT_MS).catch(() => undefined);
    return reply !== undefined && reply.status < 500;
  }

  close(): Promise<void> {
    return this.#transport.close();
  }

  async #call(request: SubgraphRequest, { caller, setCookies }: Exchange): Promise<Fetched> {
    const { runtime, monitor } = this.#options;
    const startedAt = performance.now();
    try {
      const reply = await runtime.tracing.span(
        `POST ${this.name}`,
        { kind: 'client', attributes: { subgraph: this.name } },
        () => this.#post(request, caller),
      );
      const result = readResult(reply);
      monitor.subgraphCalled(this.name, caller, performance.now() - startedAt);
      if (this.knowsViewer) setCookies.push(...[reply.headers['set-cookie'] ?? []].flat());
      const isCacheable = !this.knowsViewer && !request.isMutation && !result.errors?.length;
      const cacheControl = isCacheable ? headerValue(reply.headers, 'cache-control') : undefined;
      return { result, text: reply.text, freshness: freshnessFrom(cacheControl, Date.now()), source: 'network' };
    } catch (error) {
      monitor.subgraphCalled(this.name, caller, performance.now() - startedAt, toError(error));
      const result = { errors: [this.unavailable().toJSON()] };
      return { result, text: JSON.stringify(result), freshness: UNCACHEABLE, source: 'network' };
    }
  }

  #post({ body, isMutation }: SubgraphRequest, caller: Caller): Promise<HttpReply> {
    const { timeoutMs } = this.#options;
    const deadline = Date.now() + timeoutMs;
    const headers = this.headersFor(caller);
    return this.#transport.post(body, headers, timeoutMs).catch((error: unknown) => {
      const leftMs = deadline - Date.now();
      if (isMutation || !isDroppedConnection(error) || leftMs <= 0) throw error;
      return this.#transport.post(body, { ...headers, [HEADER.timeout]: String(leftMs) }, leftMs);
    });
  }
}
