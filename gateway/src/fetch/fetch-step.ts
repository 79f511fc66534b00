import type { Invalidations } from '../cache/invalidations.ts';
import type { Cancellation } from '../core/cancellation.ts';
import type { Client } from '../core/client.ts';
import type { Fetcher, FetchResult, SubgraphRequest } from '../core/fetch.ts';
import type { Monitor } from '../monitoring/monitor.ts';
import type { FetchRuntime } from './settings.ts';
import { SharedFetches } from './shared-fetches.ts';
import { Shares, type Waits } from './shares.ts';
import type { Subgraph } from './subgraph.ts';
import { type Subgraphs, subgraphNamed } from './subgraphs.ts';

/** One request, as the fetch step sees it. */
export interface Requester {
  client: Client;
  /** Aborts its calls. Without one they run to their end. */
  cancellation?: Cancellation | undefined;
  /** Whether it holds one of MAX_CONCURRENT_REQUESTS. The join of a subscription's event does not. */
  holdsSlot: boolean;
}

/** The last step of the pipeline. A fetch is answered by the cache, or else by an equal call in flight, or else by a call. */
export class FetchStep {
  readonly #monitor: Monitor;
  readonly #shared: SharedFetches;
  readonly #shares: Shares;

  constructor({ settings }: FetchRuntime, monitor: Monitor, invalidations: Invalidations) {
    this.#monitor = monitor;
    this.#shared = new SharedFetches(settings, invalidations);
    this.#shares = new Shares(settings.MAX_CONCURRENT_REQUESTS);
    monitor.watchCache('fetch', this.#shared.cache);
  }

  fetcherFor(subgraphs: Subgraphs, requester: Requester): Fetcher {
    const waits: Waits = [];
    return (request) => {
      const subgraph = subgraphNamed(subgraphs, request.subgraph);
      const key = this.#shared.keyOf(subgraph, request, requester.client);
      const cached = key === undefined ? undefined : this.#shared.cached(key);
      if (!cached) return this.#wait(subgraph, request, requester, waits, key);
      this.#monitor.fetchAnswered(subgraph.name, 'cache');
      return cached;
    };
  }

  async #wait(
    subgraph: Subgraph,
    request: SubgraphRequest,
    requester: Requester,
    waits: Waits,
    key?: string,
  ): Promise<FetchResult> {
    const { client, cancellation, holdsSlot } = requester;
    if (holdsSlot && !this.#shares.enter(subgraph.name, waits)) return subgraph.shed('share');
    try {
      const result = await (key === undefined
        ? subgraph.call(request, client, cancellation)
        : this.#shared.fetch(key, subgraph, request, client, cancellation));
      this.#monitor.fetchAnswered(subgraph.name, result.source);
      return result;
    } finally {
      if (holdsSlot) this.#shares.leave(subgraph.name, waits);
    }
  }
}
