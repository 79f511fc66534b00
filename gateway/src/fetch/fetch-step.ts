import type { Invalidations } from '../cache/invalidations.ts';
import type { Cancellation } from '../core/cancellation.ts';
import type { Client } from '../core/client.ts';
import type { Fetcher, FetchResult } from '../core/fetch.ts';
import type { Monitor } from '../monitoring/monitor.ts';
import { Batches } from './batches.ts';
import { assemble, type Parts } from './parts.ts';
import type { FetchRuntime } from './settings.ts';
import { resultOf, SharedFetches } from './shared-fetches.ts';
import { Shares, type Waits } from './shares.ts';
import type { Fetch } from './subgraph.ts';
import { type Subgraphs, subgraphNamed } from './subgraphs.ts';

/** One request, as the fetch step sees it. */
export interface Requester {
  client: Client;
  /** Aborts its calls. Without one they run to their end. */
  cancellation?: Cancellation | undefined;
  /** Whether it holds one of MAX_CONCURRENT_REQUESTS. The join of a subscription's event does not. */
  holdsSlot: boolean;
}

/** The last step of the pipeline. Each entity comes from the cache, or else from an equal call in flight, or else from a call. */
export class FetchStep {
  readonly #monitor: Monitor;
  readonly #shared: SharedFetches;
  readonly #batches: Batches;
  readonly #shares: Shares;

  constructor({ settings }: FetchRuntime, monitor: Monitor, invalidations: Invalidations) {
    this.#monitor = monitor;
    this.#batches = new Batches(settings.BATCH_FETCHES);
    this.#shared = new SharedFetches(settings, invalidations, this.#batches);
    this.#shares = new Shares(settings.MAX_CONCURRENT_REQUESTS);
    monitor.watchCache('fetch', this.#shared.cache);
  }

  fetcherFor(subgraphs: Subgraphs, requester: Requester): Fetcher {
    const waits: Waits = [];
    const { client, cancellation, holdsSlot } = requester;
    return (request) => {
      const fetch = { subgraph: subgraphNamed(subgraphs, request.subgraph), request, client, cancellation };
      const parts = this.#shared.lookUp(fetch);
      if (!parts?.every(Boolean)) return this.#wait(fetch, parts, holdsSlot ? waits : undefined);
      this.#monitor.fetchAnswered(request.subgraph, 'cache');
      return assemble(request, parts, 'cache');
    };
  }

  async #wait(fetch: Fetch, parts: Parts | undefined, waits: Waits | undefined): Promise<FetchResult> {
    const { subgraph } = fetch;
    if (waits && !this.#shares.enter(subgraph.name, waits)) return resultOf(fetch, parts ?? [], subgraph.shed('share'));
    try {
      const result = await (parts ? this.#shared.complete(fetch, parts) : this.#batches.call(fetch));
      this.#monitor.fetchAnswered(subgraph.name, result.source);
      return result;
    } finally {
      if (waits) this.#shares.leave(subgraph.name, waits);
    }
  }
}
