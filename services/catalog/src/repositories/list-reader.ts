import { type UpstreamError, withPriority } from '@backline/upstream';
import { type Item, isKind, type Kind, type Listing, WIDEST_WINDOW } from '../models.ts';
import { STORE_CANDIDATES } from '../store/reads.ts';
import { upstreamFailure } from './fallbacks.ts';
import type { Call, Listings } from './listings.ts';

/** Something that iTunes lists items for: a search text, an artist or an album. */
export interface Subject {
  listings: Listings;
  /** One call for several kinds. Its window is shared, so it can cut any of them short. */
  combined?: Call & { kinds: readonly Kind[]; isAllowed(): boolean };
  /** A call for one kind that many subjects can share, and that can also fall short. */
  shared?(kind: Kind): Call & { mostItems: number };
  /** The call that gives the most of one kind. */
  widest(kind: Kind): Call;
  /** What the store holds of it, up to `limit` or all. */
  stored(kind: Kind, limit: number): Promise<Item[]>;
  /** Whether these items would do as the answer for `kinds`, so that its call can give way to more urgent ones. */
  wouldDo(items: readonly Item[], kinds: readonly Kind[]): boolean;
}

export interface ListRequest {
  kind: Kind;
  /** How many items are enough. */
  need: number;
  /** Nothing that is held would do. */
  isEssential?: boolean;
}

export interface ListAnswer {
  items: Item[];
  /** The listing that they came from, unless the store stood in. */
  listing?: Listing;
  /** Why they may be fewer than iTunes would give. */
  failure?: UpstreamError;
}

function suffices({ items, cutKinds }: Listing, { kind, need }: ListRequest): boolean {
  return !cutKinds.includes(kind) || items.filter(isKind(kind)).length >= need;
}

/**
 * Reads one subject's lists for one request, in as few calls as it can: from a listing that is held, else by the
 * cheapest call and then the widest, else from the store. Kinds that the request asks for together share a call.
 */
export class ListReader {
  readonly #subject: Subject;
  readonly #wanted = new Set<Kind>();
  readonly #listings = new Map<string, Promise<Listing>>();
  readonly #stored = new Map<string, Promise<Item[]>>();
  readonly #seen: Item[] = [];

  constructor(subject: Subject) {
    this.#subject = subject;
  }

  async read(request: ListRequest): Promise<ListAnswer> {
    const { kind } = request;
    this.#wanted.add(kind);
    const { call: held, isEnough } = await this.#findHeld(request);
    let partial: Item[] = [];
    try {
      const widest = this.#subject.widest(kind);
      const first = held ?? this.#cheapest(request) ?? widest;
      let listing = await (held ? this.#get(held) : this.#fetch(first, request));
      if (!isEnough && !suffices(listing, request) && first.key !== widest.key) {
        partial = listing.items.filter(isKind(kind));
        listing = await this.#fetch(widest, request);
        if (partial.length + listing.items.length === 0) await this.#subject.listings.markWhole(first, kind);
      }
      return { items: listing.items.filter(isKind(kind)), listing };
    } catch (error) {
      const failure = upstreamFailure(error);
      const listed = new Set(partial.map(({ id }) => id));
      const stored = await this.stored(kind, request.need);
      return { items: [...partial, ...stored.filter(({ id }) => !listed.has(id))], failure };
    }
  }

  /** What the store holds of a kind. */
  stored(kind: Kind, need: number): Promise<Item[]> {
    const limit = need > STORE_CANDIDATES ? WIDEST_WINDOW : STORE_CANDIDATES;
    return once(this.#stored, `${kind} ${limit}`, () => this.#subject.stored(kind, limit));
  }

  /** Looks through the cache before the store, so that a warm read runs no SQL. */
  async #findHeld(request: ListRequest): Promise<{ call: Call | undefined; isEnough: boolean }> {
    const { listings, combined, shared, widest } = this.#subject;
    const { kind } = request;
    const calls = [widest(kind), combined?.kinds.includes(kind) ? combined : undefined, shared?.(kind)].filter(
      (call) => call !== undefined,
    );
    const inCache = await Promise.all(calls.map((call) => listings.peek(call)));
    const isUseful = (listing: Listing | undefined): boolean => listing !== undefined && suffices(listing, request);
    const found = inCache.some(isUseful) ? inCache : await Promise.all(calls.map((call) => listings.recall(call)));
    const useful = calls[found.findIndex(isUseful)];
    return { call: useful ?? calls[found.findIndex(Boolean)], isEnough: useful !== undefined };
  }

  #cheapest({ kind, need }: ListRequest): Call | undefined {
    const { combined } = this.#subject;
    const sharing = this.#sharing();
    if (sharing.length > 1 && sharing.includes(kind) && combined?.isAllowed()) return combined;
    const shared = this.#subject.shared?.(kind);
    return shared && need <= shared.mostItems ? shared : undefined;
  }

  /** The wanted kinds that the combined call would list. */
  #sharing(): Kind[] {
    return this.#subject.combined?.kinds.filter((kind) => this.#wanted.has(kind)) ?? [];
  }

  async #fetch(call: Call, { kind, isEssential }: ListRequest): Promise<Listing> {
    const kinds = call === this.#subject.combined ? this.#sharing() : [kind];
    const stored = await Promise.all(kinds.map((each) => this.stored(each, 1)));
    const isOptional = !isEssential && this.#subject.wouldDo([...this.#seen, ...stored.flat()], kinds);
    return withPriority(isOptional ? 'optional' : 'essential', () => this.#get(call));
  }

  #get(call: Call): Promise<Listing> {
    return once(this.#listings, call.key, async () => {
      const listing = await this.#subject.listings.get(call);
      this.#seen.push(...listing.items);
      return listing;
    });
  }
}

/** The map's value for a key, made on first use. */
export function once<Key, Value>(map: Map<Key, Value>, key: Key, make: () => Value): Value {
  const value = map.get(key) ?? make();
  map.set(key, value);
  return value;
}
