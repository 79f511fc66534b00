import type { ItunesClient } from '../clients/itunes.ts';
import { absentKinds, crowdedKinds } from '../domain/combined-window.ts';
import { hasWords, matchOf } from '../domain/matching.ts';
import { namedMatches } from '../domain/named-items.ts';
import { exactFirst, isNamedIn, withExtras } from '../domain/ranking.ts';
import { creditOf, fieldsOf, readText, type Text } from '../domain/text.ts';
import {
  distinct,
  type Item,
  isKind,
  type Kind,
  type Listing,
  MUSIC_KINDS,
  type Rows,
  WIDEST_WINDOW,
} from '../models.ts';
import { STORE_CANDIDATES } from '../store/reads.ts';
import type { Store } from '../store/store.ts';
import { type HeldSearch, matchesOfKind } from './held-search.ts';
import type { Items } from './items.ts';
import { type ListAnswer, ListReader, type ListRequest, once } from './list-reader.ts';
import { Listings } from './listings.ts';

/** With this many matches in the store, a search has a page to show without iTunes. */
const ENOUGH_MATCHES = 40;

export interface SearchKey extends ListRequest {
  text: string;
}

export type SearchReader = (request: ListRequest) => Promise<ListAnswer>;

/** Whether the other rows show that a search for `kind` alone would find something. */
function mustBeThere(kind: Kind, text: Text, items: readonly Item[]): boolean {
  if (kind === 'ARTIST') return items.some((item) => hasWords(text, [creditOf(item)]));
  if (kind === 'SONG') return items.length > 0;
  const albumFields = (item: Item): Text[] =>
    item.kind === 'SONG' && item.album ? [item.album, item.albumCredit].map(readText) : [];
  return items.some((item) => item.kind === 'ARTIST' || hasWords(text, albumFields(item)));
}

/** A few loose matches are likely to be something other than what is being looked for. */
function wouldDo(text: Text, items: readonly Item[]): boolean {
  const sound = items.filter((item) => matchOf(text, fieldsOf(item)) !== 'typo');
  return sound.length >= ENOUGH_MATCHES || sound.some((item) => isNamedIn(text, item));
}

/** Searches of iTunes, with the store to add to them and to stand in for them. */
export class Search {
  readonly #itunes: ItunesClient;
  readonly #items: Items;
  readonly #listings: Listings;
  readonly #held: HeldSearch;
  /** Whether iTunes has been seen to mix kinds in one response. */
  #hasMixedKinds = false;

  constructor(itunes: ItunesClient, items: Items, store: Store | undefined, held: HeldSearch) {
    this.#itunes = itunes;
    this.#items = items;
    this.#listings = new Listings('search', itunes, items, store);
    this.#held = held;
  }

  /** For one request. Each kind comes best first. */
  reader(term: string): SearchReader {
    const text = readText(term);
    const finds = new Map<string, Promise<Item[]>>();
    const held = (kind: Kind, limit: number): Promise<Item[]> => {
      const kinds = kind === 'PODCAST' ? [kind] : MUSIC_KINDS;
      return once(finds, `${kinds.join()} ${limit}`, () => this.#held.find(kinds, text, limit));
    };
    const lists = new ListReader({
      listings: this.#listings,
      combined: {
        key: `${MUSIC_KINDS.join()} ${text.exact}`,
        load: () => this.#loadCombined(term, text),
        kinds: MUSIC_KINDS,
        isAllowed: () => this.#itunes.combinesKinds('/search'),
      },
      widest: (kind) => ({ key: `${kind} ${text.exact}`, load: () => this.#loadKind(kind, term) }),
      stored: async (kind, limit) => matchesOfKind(kind, text, await held(kind, limit)),
      wouldDo: (items) => wouldDo(text, items),
    });
    return async (request) => {
      const { kind } = request;
      const [answer, found] = await Promise.all([lists.read(request), held(kind, STORE_CANDIDATES)]);
      // An item that is only named may well have its own row in the part of iTunes's answer that was cut.
      const isCut = answer.listing?.cutKinds.includes(kind);
      const named = isCut ? [] : namedMatches(kind, text, [...(answer.listing?.items ?? []), ...found]);
      const extras = [...distinct(found.filter(isKind(kind))), ...named];
      return { ...answer, items: exactFirst(text, withExtras(text, answer.items, extras)).slice(0, WIDEST_WINDOW) };
    };
  }

  async #loadKind(kind: Kind, term: string): Promise<Listing> {
    const items = (await this.#itunes.search([kind], term))?.items ?? [];
    this.#items.learn(items);
    return { items: items.filter(isKind(kind)), cutKinds: [] };
  }

  async #loadCombined(term: string, text: Text): Promise<Listing> {
    const rows = await this.#itunes.search(MUSIC_KINDS, term);
    if (!rows) return { items: [], cutKinds: [...MUSIC_KINDS] };
    this.#items.learn(rows.items);
    return { items: rows.items, cutKinds: this.#doubtfulKinds(rows, text) };
  }

  #doubtfulKinds(rows: Rows, text: Text): Kind[] {
    const absent = absentKinds(rows, MUSIC_KINDS);
    this.#hasMixedKinds ||= absent.length < MUSIC_KINDS.length - 1;
    // An iTunes that read only the first entity would answer most searches with nothing.
    if (rows.count === 0) return this.#hasMixedKinds ? [] : MUSIC_KINDS.slice(1);
    const missing = absent.filter((kind) => mustBeThere(kind, text, rows.items));
    return [...new Set([...crowdedKinds(rows, MUSIC_KINDS), ...missing])];
  }
}
