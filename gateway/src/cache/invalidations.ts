/** Past this many for one subgraph, its oldest are forgotten, and so is every entry that they might have outdated. */
const MOST_REMEMBERED_TAGS = 10_000;

/** The tag that stands for all of a subgraph's. */
export const EVERYTHING = '*';

/** What an entry depends on, and the last moment at which it was known to be current. */
export interface Dependencies {
  readonly cacheTags: readonly string[];
  currentAt: number;
}

function qualified(subgraph: string, tag: string): string {
  return `${subgraph}\n${tag}`;
}

/** An entry's `cacheTags`, given the subgraph's own words. With none, any write to that subgraph outdates the entry. */
export function cacheTagsOf(subgraph: string, tags?: readonly string[]): string[] {
  return tags ? [EVERYTHING, ...tags].map((tag) => qualified(subgraph, tag)) : [subgraph];
}

/**
 * Remembers when each cache tag was last invalidated, on a clock that ticks once for each write. An entry is dated from
 * before its fetch was sent and checked when it is read, so a write outdates even a fetch that is still in flight, and
 * costs the same however many entries it outdates. No subgraph's writes can outdate another's entries.
 */
export class Invalidations {
  /** Hears of each write that went through this gateway. */
  onWrite: ((subgraph: string, tags: readonly string[]) => void) | undefined;
  readonly #invalidatedAt = new Map<string, number>();
  /** Each subgraph's remembered tags, oldest first. */
  readonly #tagsOf = new Map<string, Set<string>>();
  #now = 0;
  #clearedAt = 0;

  get now(): number {
    return this.#now;
  }

  /** Takes note of a write through this gateway. */
  write(subgraph: string, tags: readonly string[]): void {
    this.invalidate(subgraph, tags);
    this.onWrite?.(subgraph, tags);
  }

  invalidate(subgraph: string, tags: readonly string[]): void {
    this.#now += 1;
    this.#invalidatedAt.set(subgraph, this.#now);
    const remembered = this.#tagsOf.get(subgraph) ?? new Set();
    this.#tagsOf.set(subgraph, remembered);
    for (const word of tags) {
      const tag = qualified(subgraph, word);
      this.#invalidatedAt.set(tag, this.#now);
      remembered.delete(tag);
      if (word !== EVERYTHING) remembered.add(tag);
    }
    if (remembered.size > MOST_REMEMBERED_TAGS) this.#forgetOlderHalf(remembered, qualified(subgraph, EVERYTHING));
  }

  invalidateAll(): void {
    this.#now += 1;
    this.#clearedAt = this.#now;
    this.#invalidatedAt.clear();
    this.#tagsOf.clear();
  }

  /** An entry that passes is dated anew, so that its tags are read once for each write and not for each hit. */
  isCurrent(entry: Dependencies): boolean {
    const { currentAt, cacheTags } = entry;
    if (currentAt === this.#now) return true;
    if (currentAt < this.#clearedAt || cacheTags.some((tag) => this.#timeOf(tag) > currentAt)) return false;
    entry.currentAt = this.#now;
    return true;
  }

  #timeOf(tag: string): number {
    return this.#invalidatedAt.get(tag) ?? 0;
  }

  #forgetOlderHalf(remembered: Set<string>, everything: string): void {
    for (const tag of remembered) {
      if (remembered.size <= MOST_REMEMBERED_TAGS / 2) return;
      this.#invalidatedAt.set(everything, Math.max(this.#timeOf(everything), this.#timeOf(tag)));
      this.#invalidatedAt.delete(tag);
      remembered.delete(tag);
    }
  }
}
