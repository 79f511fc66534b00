import { toError } from '@backline/service';
import { LRUCache } from 'lru-cache';
import type { ItunesClient, WorksWindow } from '../clients/itunes.ts';
import { absentKinds, crowdedKinds } from '../domain/combined-window.ts';
import { albumsNamedBy } from '../domain/named-items.ts';
import { type Item, isKind, type Kind, type Listing, WIDEST_WINDOW } from '../models.ts';
import type { Store } from '../store/store.ts';
import { lookUpGroups, type Outcome, ROWS_PER_CALL } from './batch-lookup.ts';
import type { Items } from './items.ts';
import { once, type Subject } from './list-reader.ts';
import { type Call, Listings } from './listings.ts';

/** Enough of an artist's works for most pages, which lets four times as many artists share a call. */
const NARROW_WINDOW = 50;
const BOTH: Kind[] = ['ALBUM', 'SONG'];
/** With more of the budget left than this, a visitor's own call will go, and is quicker for being small. */
const AMPLE_BUDGET = 0.75;
const MOST_EXPECTED = 100;

type Load = (artistIds: readonly string[]) => Promise<(Listing | Error)[]>;

/** Artists' songs and albums. */
export class Works {
  readonly #itunes: ItunesClient;
  readonly #items: Items;
  readonly #store: Store | undefined;
  readonly #listings: Listings;
  readonly #expected = new LRUCache<string, true>({ max: MOST_EXPECTED });
  readonly #batchers = new Map<string, (artistId: string) => Promise<Listing>>();

  constructor(itunes: ItunesClient, items: Items, store: Store | undefined) {
    this.#itunes = itunes;
    this.#items = items;
    this.#store = store;
    this.#listings = new Listings('works', itunes, items, store);
  }

  /** In the store's order. */
  of(artistId: string): Subject {
    const call = (name: string, limit: number, load: Load): Call => this.#call(artistId, name, limit, load);
    const widest = (kinds: Kind[]): WorksWindow => ({ kinds, limit: WIDEST_WINDOW });
    return {
      listings: this.#listings,
      combined: {
        ...this.#combined(artistId),
        kinds: BOTH,
        isAllowed: () => this.#itunes.combinesKinds('/lookup'),
      },
      shared: (kind) => ({
        // A call costs the same however wide it is, so an artist who has one alone gets all that it can hold.
        ...call(kind, NARROW_WINDOW, (ids) =>
          this.#load(ids, { kinds: [kind], limit: ids.length > 1 ? NARROW_WINDOW : WIDEST_WINDOW }),
        ),
        mostItems: NARROW_WINDOW,
      }),
      widest: (kind) => call(`${kind} widest`, WIDEST_WINDOW, (ids) => this.#loadWidest(ids, widest([kind]))),
      stored: (kind, limit) => this.#stored(kind, artistId, limit),
      wouldDo: (items, kinds) => kinds.every((kind) => items.some(isKind(kind))),
    };
  }

  /** The same works, but where iTunes's window cannot hold them all, it holds the newest. */
  newestOf(artistId: string): Subject {
    const { shared: _, ...subject } = this.of(artistId);
    return {
      ...subject,
      widest: (kind) =>
        this.#call(artistId, `${kind} newest`, WIDEST_WINDOW, (ids) =>
          this.#loadWidest(ids, { kinds: [kind], limit: WIDEST_WINDOW, isNewestFirst: true }),
        ),
    };
  }

  /** Notes artists whose page is likely to be opened next. While calls are scarce, they ride on the call for another's. */
  expect(artistIds: readonly string[]): void {
    for (const id of artistIds.toReversed()) this.#expected.set(id, true);
  }

  /** Albums that have no row of their own yet are given as the artist's songs describe them. */
  async #stored(kind: Kind, artistId: string, limit: number): Promise<Item[]> {
    const read = async (each: Kind): Promise<Item[]> =>
      this.#items.serve((await this.#store?.works(each, artistId, limit)) ?? []);
    const [own, songs] = await Promise.all([read(kind), kind === 'ALBUM' ? read('SONG') : []]);
    // A guest's song, or one on a compilation, names an album that is not theirs.
    const onOwnAlbums = songs.filter((song) => song.kind === 'SONG' && song.credit === song.albumCredit);
    return [...own, ...albumsNamedBy(onOwnAlbums).filter(({ id }) => !own.some((album) => album.id === id))];
  }

  /** Calls of one name share a batcher. */
  #call(artistId: string, name: string, limit: number, load: Load): Call {
    const batcher = once(this.#batchers, name, () =>
      this.#itunes.upstream.batcher({ maxSize: ROWS_PER_CALL / limit, load }),
    );
    return { key: `${name} ${artistId}`, load: () => batcher(artistId) };
  }

  #combined(artistId: string): Call {
    return this.#call(artistId, BOTH.join(), WIDEST_WINDOW, (ids) => this.#loadCombined(ids));
  }

  async #loadCombined(artistIds: readonly string[]): Promise<(Listing | Error)[]> {
    const riders = this.#itunes.upstream.budgetLeft < AMPLE_BUDGET ? await this.#riders(artistIds) : [];
    const listings = await this.#load(artistIds, { kinds: BOTH, limit: WIDEST_WINDOW }, riders);
    for (const [index, id] of riders.entries()) {
      const listing = listings[artistIds.length + index];
      if (listing && !(listing instanceof Error) && listing.items.length > 0)
        this.#listings.keep(this.#combined(id), listing);
      this.#expected.delete(id);
    }
    return listings.slice(0, artistIds.length);
  }

  /** The latest expected artists whose works are not held, as many as the call has room for. */
  async #riders(artistIds: readonly string[]): Promise<string[]> {
    const expected = [...this.#expected.keys()].filter((id) => !artistIds.includes(id));
    const held = await Promise.all(expected.map((id) => this.#listings.recall(this.#combined(id))));
    for (const [index, id] of expected.entries()) if (held[index]) this.#expected.delete(id);
    return expected.filter((_, index) => !held[index]).slice(0, ROWS_PER_CALL / WIDEST_WINDOW - artistIds.length);
  }

  /** There is no wider call to fall back on, so an artist whom the batch may have cut short is asked for alone. */
  async #loadWidest(artistIds: readonly string[], window: WorksWindow): Promise<(Listing | Error)[]> {
    const listings = await this.#load(artistIds, window);
    return Promise.all(
      listings.map(async (listing, index) => {
        if (listing instanceof Error || listing.cutKinds.length === 0) return listing;
        return this.#load(artistIds.slice(index, index + 1), window).then(([whole]) => whole ?? listing, toError);
      }),
    );
  }

  async #load(artistIds: readonly string[], window: WorksWindow, riders: string[] = []): Promise<(Listing | Error)[]> {
    const outcomes = await lookUpGroups(artistIds, (ids) => this.#itunes.lookupWorks(ids, window), riders);
    return [...artistIds, ...riders].map((id, index) => {
      const outcome = outcomes[index];
      return outcome instanceof Error ? outcome : this.#listingOf(id, outcome, window);
    });
  }

  #listingOf(id: string, group: Outcome, { kinds, limit }: WorksWindow): Listing {
    const isCombined = kinds.length > 1;
    if (!group) {
      // Silence in answer to an undocumented form of call does not prove that the artist is gone.
      if (!isCombined) this.#items.drop({ kind: 'ARTIST', id });
      return { items: [], cutKinds: isCombined ? kinds : [] };
    }
    const { items, count, mayBeCut } = group;
    this.#items.learn(items);
    if (!isCombined) {
      const couldBeLonger = count > limit ? limit < WIDEST_WINDOW : mayBeCut;
      return { items, cutKinds: couldBeLonger ? kinds : [], hasGaps: count >= WIDEST_WINDOW };
    }
    // An artist with songs nearly always has albums, and the other way round.
    const doubtful = new Set([...crowdedKinds(group, kinds), ...absentKinds(group, kinds)]);
    return { items, cutKinds: mayBeCut ? kinds : [...doubtful] };
  }
}
