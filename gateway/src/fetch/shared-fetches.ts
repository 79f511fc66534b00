import type { Dependencies, Invalidations } from '../cache/invalidations.ts';
import { type Cacheable, TaggedCache } from '../cache/tagged-cache.ts';
import { byteCache, bytesOf } from '../core/byte-cache.ts';
import { Cancellation } from '../core/cancellation.ts';
import type { Client } from '../core/client.ts';
import type { FetchResult, FetchSource, SubgraphRequest } from '../core/fetch.ts';
import { isShareable } from '../core/freshness.ts';
import type { FetchRuntime } from './settings.ts';
import type { Called, Subgraph } from './subgraph.ts';

const UNSHARED_QUERIES_MB = 1;

interface Stored extends Cacheable {
  text: string;
}

/** A call in flight. It is aborted once every request that waits for it has been. */
interface Pending extends Dependencies {
  called: Promise<Called>;
  /** The client in whose name it was made. */
  clientTag: string;
  waiters: number;
  cancellation: Cancellation;
}

/** Execution merges other fetches into a response, so each request gets a copy of its own. */
function copyOf({ text, freshness, cacheTags }: Stored, source: FetchSource): FetchResult {
  return { response: JSON.parse(text), source, freshness, cacheTags };
}

/** A limit that one client has reached, such as its share of an upstream's budget, says nothing of the next. */
function isLimited({ response }: Called): boolean {
  return response.errors?.some(({ extensions }) => String(extensions?.code).endsWith('RATE_LIMITED')) ?? false;
}

function isMarkedPrivate({ freshness }: Called): boolean {
  return freshness.isPrivate && freshness.expiresForClientAt > 0;
}

/** Lets one call to a subgraph answer many requests: those that ask while it is in flight, and later ones while it is fresh. */
export class SharedFetches {
  readonly cache: TaggedCache<Stored>;
  readonly #invalidations: Invalidations;
  readonly #deduplicates: boolean;
  readonly #pending = new Map<string, Pending>();
  /** Queries whose last response from a viewer subgraph could not be shared, so that waiting for one is no use. */
  readonly #unshared = byteCache<true>(UNSHARED_QUERIES_MB, () => 0);

  constructor({ FETCH_CACHE_MB, MERGE_FETCHES }: FetchRuntime['settings'], invalidations: Invalidations) {
    this.cache = new TaggedCache(FETCH_CACHE_MB, invalidations, ({ text }) => bytesOf(text));
    this.#invalidations = invalidations;
    this.#deduplicates = MERGE_FETCHES;
  }

  /** Undefined for a fetch that must be a call of its own. */
  keyOf(subgraph: Subgraph, { body, isMutation }: SubgraphRequest, client: Client): string | undefined {
    const isOff = !this.cache.isOn && !this.#deduplicates;
    if (isOff || isMutation || (subgraph.knowsViewer && !client.sharesViewerData)) return undefined;
    return `${subgraph.name} ${subgraph.url} ${body}`;
  }

  cached(key: string): FetchResult | undefined {
    const stored = this.cache.get(key);
    return stored && copyOf(stored, 'cache');
  }

  async fetch(
    key: string,
    subgraph: Subgraph,
    request: SubgraphRequest,
    client: Client,
    cancellation: Cancellation | undefined,
  ): Promise<FetchResult> {
    const pending = this.#pending.get(key);
    if (pending && this.#invalidations.isCurrent(pending)) {
      const askedAt = Date.now();
      const called = await this.#waitFor(key, pending, cancellation);
      const isForAnyone = subgraph.knowsViewer
        ? isShareable(called.freshness, askedAt)
        : pending.clientTag === client.tag || !(isLimited(called) || isMarkedPrivate(called));
      if (isForAnyone || called.hasFailed || cancellation?.aborted) return copyOf(called, 'merged');
    }
    return this.#waitFor(key, this.#start(key, subgraph, request, client), cancellation);
  }

  #start(key: string, subgraph: Subgraph, request: SubgraphRequest, client: Client): Pending {
    const cancellation = new Cancellation();
    const called = subgraph.call(request, client, cancellation).then((called) => {
      const { text, freshness, cacheTags, currentAt } = called;
      this.#forget(key, pending);
      this.cache.set(key, { text, freshness, cacheTags, currentAt });
      if (subgraph.knowsViewer && !called.hasFailed) {
        if (freshness.isPrivate) this.#unshared.set(request.query, true);
        else this.#unshared.delete(request.query);
      }
      return called;
    });
    const pending: Pending = {
      called,
      clientTag: client.tag,
      waiters: 0,
      cancellation,
      cacheTags: subgraph.tags.ofPending,
      currentAt: this.#invalidations.now,
    };
    const isWorthWaitingFor = !subgraph.knowsViewer || !this.#unshared.has(request.query);
    if (this.#deduplicates && isWorthWaitingFor) this.#pending.set(key, pending);
    return pending;
  }

  #waitFor(key: string, pending: Pending, cancellation: Cancellation | undefined): Promise<Called> {
    pending.waiters += 1;
    cancellation?.onAbort(() => {
      pending.waiters -= 1;
      if (pending.waiters > 0) return;
      this.#forget(key, pending);
      pending.cancellation.abort();
    });
    return pending.called;
  }

  #forget(key: string, pending: Pending): void {
    if (this.#pending.get(key) === pending) this.#pending.delete(key);
  }
}
