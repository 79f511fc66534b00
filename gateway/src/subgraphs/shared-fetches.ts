import { type ByteCache, byteCache, bytesOf } from '../byte-cache.ts';
import type { FetchSource } from '../exchange.ts';
import { type Freshness, isShareable } from '../freshness.ts';
import type { SubgraphResult } from './result.ts';

interface Stored {
  text: string;
  freshness: Freshness;
}

export interface Fetched extends Stored {
  result: SubgraphResult;
  source: FetchSource;
}

/** Execution merges other fetches into a result, so each request gets a copy of its own. */
function copyOf({ text, freshness }: Stored, source: FetchSource): Fetched {
  return { text, freshness, source, result: JSON.parse(text) };
}

/** Lets one call to a subgraph answer many requests: those that ask at the same time, and later ones while it is fresh. */
export class SharedFetches {
  readonly cache: ByteCache<Stored>;
  readonly #isCaching: boolean;
  readonly #isMerging: boolean;
  readonly #inFlight = new Map<string, Promise<Fetched>>();
  #epoch = 0;

  constructor(settings: { FETCH_CACHE_MB: number; MERGE_FETCHES: boolean }) {
    this.cache = byteCache(settings.FETCH_CACHE_MB, ({ text }) => bytesOf(text));
    this.#isCaching = settings.FETCH_CACHE_MB > 0;
    this.#isMerging = settings.MERGE_FETCHES;
  }

  /** Changes whenever what was fetched before may be out of date. */
  get epoch(): number {
    return this.#epoch;
  }

  forget(): void {
    this.#epoch += 1;
    this.cache.clear();
    this.#inFlight.clear();
  }

  fetch(key: string, call: () => Promise<Fetched>): Fetched | Promise<Fetched> {
    if (!this.#isCaching && !this.#isMerging) return call();
    const stored = this.cache.get(key);
    if (stored && isShareable(stored.freshness)) return copyOf(stored, 'cache');
    const running = this.#inFlight.get(key);
    if (running) return running.then((fetched) => copyOf(fetched, 'merged'));
    const started = this.#callAndStore(key, call);
    if (this.#isMerging) this.#inFlight.set(key, started);
    return started;
  }

  async #callAndStore(key: string, call: () => Promise<Fetched>): Promise<Fetched> {
    const epoch = this.#epoch;
    try {
      const fetched = await call();
      const { text, freshness } = fetched;
      if (epoch === this.#epoch && isShareable(freshness)) this.cache.set(key, { text, freshness });
      return fetched;
    } finally {
      if (epoch === this.#epoch) this.#inFlight.delete(key);
    }
  }
}
