import { type ByteCache, byteCache, bytesOf } from '../core/byte-cache.ts';
import { type Freshness, isShareable } from '../core/freshness.ts';
import type { Dependencies, Invalidations } from './invalidations.ts';

/** What the heap spends on a tag beyond its text. */
const TAG_OVERHEAD_BYTES = 48;

export interface Cacheable extends Dependencies {
  readonly freshness: Freshness;
}

function bytesOfTags(tags: readonly string[]): number {
  return tags.reduce((sum, tag) => sum + TAG_OVERHEAD_BYTES + bytesOf(tag), 0);
}

/** Holds public entries until they expire or a write outdates them. The response cache and the fetch cache are one each. */
export class TaggedCache<Entry extends Cacheable> {
  readonly isOn: boolean;
  readonly #entries: ByteCache<Entry>;
  readonly #invalidations: Invalidations;

  constructor(megabytes: number, invalidations: Invalidations, sizeOf: (entry: Entry) => number) {
    this.isOn = megabytes > 0;
    this.#entries = byteCache(megabytes, (entry) => sizeOf(entry) + bytesOfTags(entry.cacheTags));
    this.#invalidations = invalidations;
  }

  get calculatedSize(): number {
    return this.#entries.calculatedSize;
  }

  get(key: string): Entry | undefined {
    const entry = this.#entries.get(key);
    if (!entry || this.accepts(entry)) return entry;
    this.#entries.delete(key);
    return undefined;
  }

  accepts(entry: Cacheable): boolean {
    return this.isOn && isShareable(entry.freshness) && this.#invalidations.isCurrent(entry);
  }

  /** Does nothing with an entry that is private, expired or already outdated. */
  set(key: string, entry: Entry): void {
    if (this.accepts(entry)) this.#entries.set(key, entry);
  }
}
