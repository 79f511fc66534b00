import type { SubgraphResponse } from '../core/fetch.ts';

const EVERYTHING = '*';
/** Carried by each response that does not say what it depends on. */
const UNTAGGED = 'untagged';

function listOf(value: unknown): string[] | undefined {
  return Array.isArray(value) && value.every((tag) => typeof tag === 'string') ? value : undefined;
}

/** One subgraph's cache tags, under its name, so that two subgraphs may use the same word. */
export class CacheTags {
  /** For a call in flight. Its own tags are not known yet, so any write to the subgraph may outdate it. */
  readonly ofPending: readonly string[];
  readonly #ofUntagged: readonly string[];
  readonly #anyWrite: string;
  readonly #prefix: string;
  readonly #knowsViewer: boolean;

  constructor(subgraph: string, knowsViewer: boolean) {
    this.#prefix = `${subgraph} `;
    this.#anyWrite = `${subgraph}:write`;
    this.#knowsViewer = knowsViewer;
    this.#ofUntagged = [this.#prefix + EVERYTHING, UNTAGGED];
    this.ofPending = [this.#anyWrite, UNTAGGED];
  }

  /** The tags whose invalidation outdates a response. */
  of(response: SubgraphResponse): readonly string[] {
    const tags = listOf(response.extensions?.cacheTags);
    return tags ? this.#named([EVERYTHING, ...tags]) : this.#ofUntagged;
  }

  /** What a mutation outdates. There is no response if the call failed, though the write may have been made. */
  outdatedBy(response: SubgraphResponse | undefined): readonly string[] {
    const tags = listOf(response?.extensions?.invalidate);
    if (!this.#knowsViewer) return [...this.#named(tags ?? [EVERYTHING]), this.#anyWrite, UNTAGGED];
    // All that is shared of a viewer subgraph is tagged, so it names whatever it changes.
    return response && !tags?.length ? [] : [...this.#named(tags ?? [EVERYTHING]), this.#anyWrite];
  }

  #named(tags: readonly string[]): string[] {
    return tags.map((tag) => this.#prefix + tag);
  }
}

export function isTagged(response: SubgraphResponse): boolean {
  return listOf(response.extensions?.cacheTags) !== undefined;
}
