import type { Invalidations } from '../../cache/invalidations.ts';
import { type Cacheable, TaggedCache } from '../../cache/tagged-cache.ts';
import { Variants } from '../../cache/variants.ts';
import type { Client } from '../../core/client.ts';
import { isShareable } from '../../core/freshness.ts';
import type { OperationSummary } from '../../core/operation.ts';
import type { Executed } from '../../pipeline/pipeline.ts';
import { asBytes, type WholeResponse } from './response.ts';

interface Entry extends Cacheable {
  response: WholeResponse;
  operation: OperationSummary;
}

/**
 * Whole responses, compressed and ready to send. A key is everything that the checks on a request can see, and only a
 * request that passed them is stored, so a hit needs no parsing and still cannot get round a limit or the safelist.
 */
export class ResponseCache {
  readonly #entries: TaggedCache<Entry>;
  readonly #invalidations: Invalidations;
  readonly #variants = new Variants();

  constructor(megabytes: number, invalidations: Invalidations) {
    this.#entries = new TaggedCache(megabytes, invalidations, ({ response }) => response.body.length);
    this.#invalidations = invalidations;
  }

  get isOn(): boolean {
    return this.#entries.isOn;
  }

  get calculatedSize(): number {
    return this.#entries.calculatedSize;
  }

  get(key: string, client: Client): Entry | undefined {
    const entry = this.#entries.get(this.#keyFor(key, client));
    return entry?.freshness.hasViewerData && !client.sharesViewerData ? undefined : entry;
  }

  /** Call it before the operation runs, so that any write from then on counts against the response. Returns the way to store. */
  reserve(key: string, client: Client): (response: WholeResponse, executed: Executed) => void {
    const currentAt = this.#invalidations.now;
    return (response, { operation, result, registersQuery }) => {
      const { freshness } = result;
      if (registersQuery || !isShareable(freshness)) return;
      const cacheTags = [...new Set(result.cacheTags)];
      const entry = { response: asBytes(response), operation, freshness, cacheTags, currentAt };
      this.#variants.learn(freshness.vary);
      this.#entries.set(this.#keyFor(key, client), entry);
    };
  }

  /** A client key may have a cost limit of its own, or be exempt from the safelist. */
  #keyFor(key: string, client: Client): string {
    const { maxCost, isExemptFromSafelist } = client.key ?? {};
    const rights = maxCost !== undefined || isExemptFromSafelist ? `${maxCost} ${isExemptFromSafelist} ` : '';
    return rights + this.#variants.of(client) + key;
  }
}
