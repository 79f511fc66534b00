/** Past this many, the oldest is forgotten, and so is every entry that it might have outdated. */
const MOST_REMEMBERED_TAGS = 10_000;

/** What an entry depends on, and the last moment at which it was known to be current. */
export interface Dependencies {
  readonly cacheTags: readonly string[];
  currentAt: number;
}

/**
 * Remembers when each cache tag was last invalidated, on a clock that ticks once for each write. An entry is dated from
 * before its fetch was sent and checked when it is read, so a write outdates even a fetch that is still in flight, and
 * costs the same however many entries it outdates.
 */
export class Invalidations {
  /** Oldest first. */
  readonly #invalidatedAt = new Map<string, number>();
  #now = 0;
  #forgottenUntil = 0;

  get now(): number {
    return this.#now;
  }

  invalidate(tags: readonly string[]): void {
    this.#now += 1;
    for (const tag of tags) {
      this.#invalidatedAt.delete(tag);
      this.#invalidatedAt.set(tag, this.#now);
    }
    if (this.#invalidatedAt.size <= MOST_REMEMBERED_TAGS) return;
    for (const [tag, time] of this.#invalidatedAt) {
      if (this.#invalidatedAt.size <= MOST_REMEMBERED_TAGS / 2) break;
      this.#invalidatedAt.delete(tag);
      this.#forgottenUntil = time;
    }
  }

  invalidateAll(): void {
    this.#now += 1;
    this.#forgottenUntil = this.#now;
    this.#invalidatedAt.clear();
  }

  /** An entry that passes is dated anew, so that its tags are read once for each write and not for each hit. */
  isCurrent(entry: Dependencies): boolean {
    const { currentAt, cacheTags } = entry;
    if (currentAt === this.#now) return true;
    if (currentAt < this.#forgottenUntil) return false;
    if (cacheTags.some((tag) => (this.#invalidatedAt.get(tag) ?? 0) > currentAt)) return false;
    entry.currentAt = this.#now;
    return true;
  }
}
