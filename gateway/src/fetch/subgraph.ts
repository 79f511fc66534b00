import { HEADER, toError } from '@backline/service';
import type { GraphQLFormattedError } from 'graphql';
import { cacheTagsOf, EVERYTHING, type Invalidations } from '../cache/invalidations.ts';
import { Variants } from '../cache/variants.ts';
import type { Cancellation } from '../core/cancellation.ts';
import { type Client, isAnonymous } from '../core/client.ts';
import { bodyOf, type FetchResult, type SubgraphRequest, subgraphUnavailable } from '../core/fetch.ts';
import { type Freshness, UNCACHEABLE } from '../core/freshness.ts';
import type { SubgraphHeaders } from '../identity/subgraph-headers.ts';
import type { Monitor } from '../monitoring/monitor.ts';
import { Breaker, PROBE_TIMEOUT_MS, type Verdict } from './breaker.ts';
import { freshnessOf } from './cache-control.ts';
import { HttpPool, type HttpResponse, isDroppedConnection, isRefusedConnection, Timeout } from './http-pool.ts';
import { isThrottled, readResponse, tagsIn } from './read-response.ts';
import type { FetchRuntime } from './settings.ts';
import { outdatedBy } from './writes.ts';

const READY_TIMEOUT_MS = 2000;
const CHECK_CONNECTIONS = 8;
const PROBE = '{"query":"{__typename}"}';

/** Any cookie takes a request past shared viewer data, so a signed-out author reads their write on any replica. */
const RECENT_WRITE_COOKIE = 'backline_wrote=1; Max-Age=2; Path=/; HttpOnly; SameSite=Lax';

/** One client's fetch. */
export interface Fetch {
  subgraph: Subgraph;
  request: SubgraphRequest;
  client: Client;
  cancellation: Cancellation | undefined;
}

/** What a response's headers allow, whatever its errors and warnings. */
export interface Terms {
  freshness: Freshness;
  /** The time that its age counts from. */
  agedFrom: number;
  /** When it was sent, on the clock of `Invalidations`. */
  currentAt: number;
}

/** The outcome of one call, with what it takes to share it. */
export interface Called extends FetchResult {
  cacheTags: readonly string[];
  /** Undefined if the subgraph gave no usable response. */
  terms: Terms | undefined;
  /** It gave none by the deadline. */
  isLate: boolean;
}

export interface SubgraphOptions {
  id: number;
  name: string;
  url: string;
  timeoutMs: number;
  connections: number;
  runtime: FetchRuntime;
  identity: SubgraphHeaders;
  monitor: Monitor;
  invalidations: Invalidations;
}

/**
 * A call that was turned away was never run, and says nothing for a breaker: a 4xx may be one client's doing, and a
 * refused connection fails as fast as an open breaker, which would only be slower to notice a restart.
 */
function verdictOn(http: HttpResponse | undefined, error: unknown): Verdict {
  if (http ? http.status >= 400 && http.status < 500 : isRefusedConnection(error)) return 'unknown';
  return error instanceof Timeout ? 'late' : 'failed';
}

/** Calls one subgraph over HTTP. */
export class Subgraph {
  /** Stands for its name and address in cache keys. */
  readonly id: number;
  readonly name: string;
  readonly url: string;
  /** Whether it is told who is asking. */
  readonly knowsViewer: boolean;
  /** What a client is told when this subgraph is down, late or unreadable. */
  readonly unavailable: GraphQLFormattedError;
  /** The cache tags of what any write to it may outdate: a response with no tags, or one that has not come yet. */
  readonly anyWrite: readonly string[];
  readonly variants = new Variants();
  readonly #options: SubgraphOptions;
  readonly #forwarded: readonly string[];
  readonly #calls: HttpPool;
  /** Apart, so that a check does not wait behind slow calls. */
  readonly #checks: HttpPool;
  readonly #breaker: Breaker;

  constructor(options: SubgraphOptions) {
    const { id, name, url, runtime, identity, monitor } = options;
    this.id = id;
    this.name = name;
    this.url = url;
    this.knowsViewer = identity.knowsViewer(name);
    this.unavailable = subgraphUnavailable(name);
    this.anyWrite = cacheTagsOf(name);
    this.#options = options;
    this.#forwarded = runtime.settings.FORWARD_HEADERS.map((header) => header.toLowerCase());
    this.#calls = new HttpPool(url, options.connections);
    this.#checks = new HttpPool(url, CHECK_CONNECTIONS);
    this.#breaker = new Breaker(
      () => this.#probe(),
      (isOpen) => monitor.breakerChanged(name, isOpen),
    );
  }

  /** Whether its breaker is open. */
  get isCutOff(): boolean {
    return this.#breaker.isOpen;
  }

  headersFor(client: Client, isProtected = false): Record<string, string> {
    const { runtime, identity, timeoutMs } = this.#options;
    const headers = identity.of(this.name, client, isProtected);
    headers['content-type'] = 'application/json';
    headers[HEADER.requestId] = client.requestId;
    headers[HEADER.timeout] = String(timeoutMs);
    if (client.wantsExplanation) headers[HEADER.explain] = '1';
    for (const [name, value] of Object.entries(client.forwarded)) headers[name] ??= value;
    return Object.assign(headers, runtime.tracing.headers());
  }

  /** Whether the client may be given what this subgraph told another. */
  mayShare(request: SubgraphRequest, client: Client): boolean {
    return !this.#isPersonal(request, client) && (!this.knowsViewer || client.sharesViewerData);
  }

  /** Never rejects. */
  async call({ request, client, cancellation }: Fetch): Promise<Called> {
    const { runtime, monitor, invalidations } = this.#options;
    if (cancellation?.aborted) return this.#unanswered(false);
    if (!this.#breaker.begin()) return this.shed('breaker');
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
      const called = this.#read(http, request, client, sentAt, currentAt);
      this.#breaker.end('answered');
      monitor.subgraphCalled(this.name, client, startedAt);
      return called;
    } catch (error) {
      const verdict = cancellation?.aborted ? 'unknown' : verdictOn(http, error);
      this.#breaker.end(verdict);
      // Only the response would have said what was written.
      if (request.isMutation && verdict !== 'unknown') invalidations.write(this.name, [EVERYTHING]);
      if (!cancellation?.aborted) monitor.subgraphCalled(this.name, client, startedAt, toError(error));
      return this.#unanswered(verdict === 'late');
    }
  }

  /** Fails a fetch without calling. */
  shed(reason: 'breaker' | 'share'): Called {
    this.#options.monitor.fetchShed(this.name, reason);
    return this.#unanswered(false);
  }

  /** Whether the process answers. One that says it lacks its database still serves what it can, but is not ready. */
  async isReady(): Promise<boolean> {
    const response = await this.#checks.get('/readyz', READY_TIMEOUT_MS).catch(() => undefined);
    return response !== undefined && response.status < 500;
  }

  /** For one that has left the supergraph. The requests that began before then may still call it. */
  release(): void {
    this.#breaker.stop();
    this.#calls.release();
    this.#checks.release();
    this.#options.monitor.subgraphReleased(this.name);
  }

  async close(): Promise<void> {
    this.#breaker.stop();
    await Promise.all([this.#calls.destroy(), this.#checks.destroy()]);
  }

  #isPersonal({ isMutation, isProtected }: SubgraphRequest, client: Client): boolean {
    return isMutation || isProtected || (this.knowsViewer && !isAnonymous(client));
  }

  #post(request: SubgraphRequest, client: Client, cancellation?: Cancellation): Promise<HttpResponse> {
    const { timeoutMs } = this.#options;
    const deadline = Date.now() + timeoutMs;
    const body = bodyOf(request);
    const headers = this.headersFor(client, request.isProtected);
    return this.#calls.post(body, headers, timeoutMs, cancellation).catch((error: unknown) => {
      const leftMs = deadline - Date.now();
      if (request.isMutation || !isDroppedConnection(error) || leftMs <= 0) throw error;
      return this.#calls.post(body, { ...headers, [HEADER.timeout]: String(leftMs) }, leftMs, cancellation);
    });
  }

  #probe(): Promise<Verdict> {
    const headers = { ...this.#options.identity.of(this.name), 'content-type': 'application/json' };
    return this.#checks.post(PROBE, headers, PROBE_TIMEOUT_MS).then(
      ({ status }) => (status < 500 ? 'answered' : 'failed'),
      (error: unknown) => verdictOn(undefined, error),
    );
  }

  /** Throws unless it is a GraphQL response. */
  #read(http: HttpResponse, request: SubgraphRequest, client: Client, sentAt: number, currentAt: number): Called {
    const { invalidations } = this.#options;
    const response = readResponse(http, this.knowsViewer);
    const setCookies = this.knowsViewer ? [http.headers['set-cookie'] ?? []].flat() : undefined;
    const outdated = request.isMutation ? outdatedBy(request, response, this.knowsViewer) : undefined;
    if (outdated) invalidations.write(this.name, outdated);
    if (outdated && !client.isSignedIn) setCookies?.push(RECENT_WRITE_COOKIE);

    const tags = tagsIn(response.extensions?.cacheTags);
    const isForOne = this.#isPersonal(request, client) || Boolean(setCookies?.length) || (this.knowsViewer && !tags);
    // A viewer subgraph's age bounds how long a write through another gateway goes unseen, so it counts from before the read.
    const agedFrom = this.knowsViewer ? sentAt : Date.now();
    const freshness = isForOne
      ? UNCACHEABLE
      : { ...freshnessOf(http.headers, agedFrom, this.#forwarded), hasViewerData: this.knowsViewer };
    this.variants.learn(freshness.vary);
    return {
      response,
      source: 'network',
      freshness: response.errors?.length || isThrottled(response.extensions?.warnings) ? UNCACHEABLE : freshness,
      cacheTags: tags ? cacheTagsOf(this.name, tags) : this.anyWrite,
      setCookies,
      terms: { freshness, agedFrom, currentAt },
      isLate: false,
    };
  }

  #unanswered(isLate: boolean): Called {
    const response = { errors: [this.unavailable] };
    return { response, source: 'network', freshness: UNCACHEABLE, cacheTags: [], terms: undefined, isLate };
  }
}
