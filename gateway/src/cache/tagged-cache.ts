import { type ByteCache, byteCache, bytesOf, MEGABYTE } from '../core/byte-cache.ts';
import { type Freshness, isShareable } from '../core/freshness.ts';
import type { Dependencies, Invalidations } from './invalidations.ts';

/** What the heap spends on a tag beyond its text. */
const TAG_OVERHEAD_BYTES = 48;
/** The rest of a cache is where a new entry waits to be read. */
const MOST_FOR_READ = 7 / 8;

export interface Cacheable extends Dependencies {
  readonly freshness: Freshness;
}

function bytesOfTags(tags: readonly string[]): number {
  return tags.reduce((sum, tag) => sum + TAG_OVERHEAD_BYTES + bytesOf(tag), 0);
}

/**
 * Holds public entries until they expire or a write outdates them. The response cache and the fetch cache are one each.
 * Entries that were never read make room first, so that a stream of one-off queries does not push out what is in use.
 */
export class TaggedCache<Entry extends Cacheable> {
  readonly isOn: boolean;
  readonly #maxBytes: number;
  readonly #unread: ByteCache<Entry>;
  readonly #read: ByteCache<Entry>;
  readonly #invalidations: Invalidations;

  constructor(megabytes: number, invalidations: Invalidations, sizeOf: (entry: Entry) => number) {
    const withTags = (entry: Entry): number => sizeOf(entry) + bytesOfTags(entry.cacheTags);
    this.isOn = megabytes > 0;
    this.#maxBytes = megabytes * MEGABYTE;
    this.#unread = byteCache(megabytes, withTags);
    this.#read = byteCache(megabytes * MOST_FOR_READ, withTags);
    this.#invalidations = invalidations;
  }

  get calculatedSize(): number {
    return this.#unread.calculatedSize + this.#read.calculatedSize;
  }

  get(key: string): Entry | undefined {
    const read = this.#read.get(key);
    const entry = read ?? this.#unread.get(key);
    if (!entry) return undefined;
    if (!this.#accepts(entry)) return void (read ? this.#read : this.#unread).delete(key);
    // One that is too large to move stays where it is.
    if (!read && this.#read.set(key, entry).has(key)) this.#unread.delete(key);
    return entry;
  }

  /** Does nothing with an entry that is private, expired or already outdated. */
  set(key: string, entry: Entry): void {
    if (!this.#accepts(entry)) return;
    this.#read.delete(key);
    this.#unread.set(key, entry);
    while (this.calculatedSize > this.#maxBytes) this.#unread.pop();
  }

  #accepts(entry: Cacheable): boolean {
    return this.isOn && isShareable(entry.freshness) && this.#invalidations.isCurrent(entry);
  }
}
