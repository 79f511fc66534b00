import { HEADER, toError } from '@backline/service';
import type { GraphQLFormattedError } from 'graphql';
import type { Invalidations } from '../cache/invalidations.ts';
import type { Cancellation } from '../core/cancellation.ts';
import { type Client, hasCredentials } from '../core/client.ts';
import { type FetchResult, type SubgraphRequest, type SubgraphResponse, subgraphUnavailable } from '../core/fetch.ts';
import { type Freshness, UNCACHEABLE } from '../core/freshness.ts';
import type { Monitor } from '../monitoring/monitor.ts';
import { Breaker } from './breaker.ts';
import { freshnessOf } from './cache-control.ts';
import { CacheTags, isTagged } from './cache-tags.ts';
import { Connections, type HttpResponse, isDroppedConnection, isRefusedConnection } from './connections.ts';
import { readResponse } from './read-response.ts';
import type { FetchRuntime } from './settings.ts';

const READY_TIMEOUT_MS = 2000;

/** Any cookie takes a request past shared viewer data, so a signed-out author reads their write on any replica. */
const RECENT_WRITE_COOKIE = 'backline_wrote=1; Max-Age=2; Path=/; HttpOnly; SameSite=Lax';

/** The outcome of one call, with what it takes to share it. */
export interface Called extends FetchResult {
  cacheTags: readonly string[];
  /** When it was sent, on the clock of `Invalidations`. */
  currentAt: number;
  /** The response as JSON, from which copies are made. */
  text: string;
  /** The subgraph gave no usable response. */
  hasFailed: boolean;
}

export interface SubgraphOptions {
  name: string;
  url: string;
  timeoutMs: number;
  connections: number;
  runtime: FetchRuntime;
  monitor: Monitor;
  invalidations: Invalidations;
}

/**
 * Whether a failed call was never run. That says nothing for a breaker: a 4xx may be one client's doing, and a refused
 * connection fails as fast as an open breaker, which would only be slower to notice a restart.
 */
function wasTurnedAway(http: HttpResponse | undefined, error: unknown): boolean {
  return http ? http.status >= 400 && http.status < 500 : isRefusedConnection(error);
}

/** Calls one subgraph over HTTP. */
export class Subgraph {
  readonly name: string;
  readonly url: string;
  /** Whether it is told who is asking. */
  readonly knowsViewer: boolean;
  /** What a client is told when this subgraph is down, late or unreadable. */
  readonly unavailable: GraphQLFormattedError;
  readonly tags: CacheTags;
  readonly #options: SubgraphOptions;
  readonly #connections: Connections;
  readonly #breaker: Breaker;

  constructor(options: SubgraphOptions) {
    const { name, url, runtime, monitor } = options;
    this.name = name;
    this.url = url;
    this.knowsViewer = runtime.settings.VIEWER_SUBGRAPHS.includes(name);
    this.unavailable = subgraphUnavailable(name);
    this.#options = options;
    this.#connections = new Connections(url, options.connections);
    this.#breaker = new Breaker((isOpen) => monitor.breakerChanged(name, isOpen));
    this.tags = new CacheTags(name, this.knowsViewer);
  }

  headersFor(client: Client): Record<string, string | undefined> {
    const { runtime, timeoutMs } = this.#options;
    const headers: Record<string, string | undefined> = {
      'content-type': 'application/json',
      [HEADER.secret]: runtime.settings.SUBGRAPH_SECRET,
      [HEADER.requestId]: client.requestId,
      [HEADER.clientTag]: client.tag,
      [HEADER.timeout]: String(timeoutMs),
      ...runtime.tracing.headers(),
    };
    if (client.wantsExplanation) headers[HEADER.explain] = '1';
    if (this.knowsViewer) Object.assign(headers, client.credentials, { [HEADER.clientAddress]: client.address });
    return headers;
  }

  /** Never rejects. */
  async call(request: SubgraphRequest, client: Client, cancellation?: Cancellation): Promise<Called> {
    const { runtime, monitor, invalidations } = this.#options;
    if (!this.#breaker.allowsCall()) return this.shed('breaker');
    const currentAt = invalidations.now;
    const sentAt = Date.now();
    const startedAt = performance.now();
    let http: HttpResponse | undefined;
    try {
      http = await runtime.tracing.span(
        `POST ${this.name}`,
        { kind: 'client', attributes: { subgraph: this.name } },
        () => this.#post(request, client, cancellation),
      );
      const response = readResponse(http, this.knowsViewer);
      this.#breaker.succeeded();
      monitor.subgraphCalled(this.name, client, startedAt);
      const setCookies = this.knowsViewer ? [http.headers['set-cookie'] ?? []].flat() : undefined;
      if (request.isMutation && this.#invalidate(response) && !client.isSignedIn) setCookies?.push(RECENT_WRITE_COOKIE);
      const isCacheable = !request.isMutation && !response.errors?.length && !setCookies?.length;
      const freshness = isCacheable ? this.#freshnessOf(http, response, client, sentAt) : UNCACHEABLE;
      const cacheTags = this.tags.of(response);
      return {
        response,
        source: 'network',
        freshness,
        cacheTags,
        setCookies,
        currentAt,
        text: http.text,
        hasFailed: false,
      };
    } catch (error) {
      if (cancellation?.aborted) return this.#failure();
      if (!wasTurnedAway(http, error)) {
        this.#breaker.failed();
        if (request.isMutation) this.#invalidate(undefined);
      }
      monitor.subgraphCalled(this.name, client, startedAt, toError(error));
      return this.#failure();
    }
  }

  /** Fails a fetch without calling. */
  shed(reason: 'breaker' | 'share'): Called {
    this.#options.monitor.fetchShed(this.name, reason);
    return this.#failure();
  }

  /** Whether the process answers. One that says it lacks its database still serves what it can, but is not ready. */
  async isReady(): Promise<boolean> {
    const response = await this.#connections.get('/readyz', READY_TIMEOUT_MS).catch(() => undefined);
    return response !== undefined && response.status < 500;
  }

  close(): Promise<void> {
    return this.#connections.close();
  }

  #post({ body, isMutation }: SubgraphRequest, client: Client, cancellation?: Cancellation): Promise<HttpResponse> {
    const { timeoutMs } = this.#options;
    const deadline = Date.now() + timeoutMs;
    const headers = this.headersFor(client);
    return this.#connections.post(body, headers, timeoutMs, cancellation).catch((error: unknown) => {
      const leftMs = deadline - Date.now();
      if (isMutation || !isDroppedConnection(error) || leftMs <= 0) throw error;
      return this.#connections.post(body, { ...headers, [HEADER.timeout]: String(leftMs) }, leftMs, cancellation);
    });
  }

  #freshnessOf({ headers }: HttpResponse, response: SubgraphResponse, client: Client, sentAt: number): Freshness {
    if (!this.knowsViewer) return freshnessOf(headers, Date.now());
    if (hasCredentials(client.credentials) || !isTagged(response)) return UNCACHEABLE;
    // Its age bounds how long a write through another gateway goes unseen, so it counts from before the read.
    return { ...freshnessOf(headers, sentAt), hasViewerData: true };
  }

  /** Whether the mutation outdated anything. */
  #invalidate(response: SubgraphResponse | undefined): boolean {
    const tags = this.tags.outdatedBy(response);
    if (tags.length > 0) this.#options.invalidations.invalidate(tags);
    return tags.length > 0;
  }

  #failure(): Called {
    const response = { errors: [this.unavailable] };
    const text = JSON.stringify(response);
    return { response, source: 'network', freshness: UNCACHEABLE, cacheTags: [], currentAt: 0, text, hasFailed: true };
  }
}
