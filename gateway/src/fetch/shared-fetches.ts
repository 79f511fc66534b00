import type { Dependencies, Invalidations } from '../cache/invalidations.ts';
import { TaggedCache } from '../cache/tagged-cache.ts';
import { byteCache, bytesOf } from '../core/byte-cache.ts';
import { Cancellation } from '../core/cancellation.ts';
import type { Client } from '../core/client.ts';
import type { FetchResult } from '../core/fetch.ts';
import { isShareable } from '../core/freshness.ts';
import type { Batches } from './batches.ts';
import { assemble, type Part, type Parts, partsOf } from './parts.ts';
import type { FetchRuntime } from './settings.ts';
import type { Called, Fetch } from './subgraph.ts';

const UNSHARED_QUERIES_MB = 1;

/** A call in flight. It is aborted once every request that waits for it has been. */
interface Pending extends Dependencies {
  called: Promise<Called>;
  /** The client in whose name it was made. */
  client: Client;
  /** What others may have of it, once it has ended. */
  parts: Parts;
  cancellation: Cancellation;
}

/** All that a part depends on, but for its representation. */
function keyOf({ subgraph, request, client }: Fetch): string {
  return `${subgraph.id} ${request.queryId}${subgraph.variants.of(client)}{${request.variables}}`;
}

function callKeyOf(fetch: Fetch): string {
  return keyOf(fetch) + (fetch.request.representations?.join() ?? '');
}

/** The parts that were known, with the outcome of the call for the others. */
export function resultOf({ request }: Fetch, parts: Parts, called: Called): FetchResult {
  return parts.some(Boolean) ? assemble(request, parts, called.source, called) : called;
}

function forGaps(fetch: Fetch, parts: Parts): Fetch {
  if (!parts.some(Boolean)) return fetch;
  const representations = fetch.request.representations?.filter((_, index) => !parts[index]);
  return { ...fetch, request: { ...fetch.request, representations } };
}

/**
 * Lets one call to a subgraph answer many requests: those that ask while it is in flight, and later ones while it is
 * fresh. Either way they get only the parts that the response declared public, and ask for the rest themselves.
 */
export class SharedFetches {
  readonly cache: TaggedCache<Part>;
  readonly #invalidations: Invalidations;
  readonly #batches: Batches;
  readonly #deduplicates: boolean;
  readonly #pending = new Map<string, Pending>();
  /** Queries whose last response had nothing to share, so that waiting for another's is no use. */
  readonly #unshared = byteCache<true>(UNSHARED_QUERIES_MB, () => 0);

  constructor(
    { FETCH_CACHE_MB, MERGE_FETCHES }: FetchRuntime['settings'],
    invalidations: Invalidations,
    batches: Batches,
  ) {
    this.#batches = batches;
    this.cache = new TaggedCache(FETCH_CACHE_MB, invalidations, ({ text }) => bytesOf(text));
    this.#invalidations = invalidations;
    this.#deduplicates = MERGE_FETCHES;
  }

  /** What the cache has of a fetch. Undefined for one that must be a call of its own. */
  lookUp(fetch: Fetch): Parts | undefined {
    const { subgraph, request, client } = fetch;
    if (!(this.cache.isOn || this.#deduplicates) || !subgraph.mayShare(request, client)) return undefined;
    const key = keyOf(fetch);
    return request.representations?.map((each) => this.cache.get(key + each)) ?? [this.cache.get(key)];
  }

  /** Fills the gaps in `parts`, from an equal call in flight as far as it may, and then by a call. */
  async complete(fetch: Fetch, parts: Parts): Promise<FetchResult> {
    const rest = forGaps(fetch, parts);
    const key = callKeyOf(rest);
    // A call that was sent before the breaker opened will most likely run to its deadline.
    const pending = fetch.subgraph.isCutOff ? undefined : this.#pending.get(key);
    if (!pending || !this.#invalidations.isCurrent(pending)) return resultOf(fetch, parts, await this.#call(rest, key));

    const askedAt = Date.now();
    pending.cancellation.addWaiters([fetch.cancellation]);
    const called = await pending.called;
    // A second call would double the wait.
    if (called.isLate) return resultOf(fetch, parts, { ...called, source: 'merged' });
    const { variants } = fetch.subgraph;
    const offered = (variants.of(pending.client) === variants.of(fetch.client) ? pending.parts : [])
      .map((part) => (part && isShareable(part.freshness, askedAt) ? part : undefined))
      .values();
    const known = parts.map((part) => part ?? offered.next().value);
    if (known.every(Boolean)) return assemble(fetch.request, known, 'merged');
    const own = forGaps(fetch, known);
    return resultOf(fetch, known, await this.#call(own, callKeyOf(own)));
  }

  #call(fetch: Fetch, key: string): Promise<Called> {
    const { subgraph, request, client } = fetch;
    const cancellation = new Cancellation().addWaiters([fetch.cancellation]);
    const pending: Pending = {
      called: this.#batches.call({ ...fetch, cancellation }).then((called) => {
        this.#forget(key, pending);
        // Now, before execution writes into the response.
        if (called.terms) pending.parts = this.#store(fetch, called);
        return called;
      }),
      client,
      parts: [],
      cancellation,
      cacheTags: subgraph.anyWrite,
      currentAt: this.#invalidations.now,
    };
    if (this.#deduplicates && !this.#unshared.has(request.queryId)) this.#pending.set(key, pending);
    cancellation.onAbort(() => this.#forget(key, pending));
    return pending.called;
  }

  #store(fetch: Fetch, called: Called): Parts {
    const { queryId, representations } = fetch.request;
    const parts = partsOf(fetch.request, called);
    // The response's `Vary` may have changed the key.
    const key = keyOf(fetch);
    for (const [index, part] of parts.entries()) if (part) this.cache.set(key + (representations?.[index] ?? ''), part);
    if (parts.some(Boolean)) this.#unshared.delete(queryId);
    else this.#unshared.set(queryId, true);
    return parts;
  }

  #forget(key: string, pending: Pending): void {
    if (this.#pending.get(key) === pending) this.#pending.delete(key);
  }
}
