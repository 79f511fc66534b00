import type { ItunesClient } from '../clients/itunes.ts';
import { absentKinds, crowdedKinds } from '../domain/combined-window.ts';
import { withNamedAlbums } from '../domain/named-album.ts';
import { bestFirst, exactFirst, isNamedIn, withEditions } from '../domain/ranking.ts';
import { creditOf, matches, readText, type Text } from '../domain/search-terms.ts';
import type { Rows } from '../models.ts';
import { type Item, isKind, type Kind, type Listing, MUSIC_KINDS, WIDEST_WINDOW } from '../models.ts';
import type { Store } from '../store/store.ts';
import { ExplicitEditions } from './explicit-editions.ts';
import type { Items } from './items.ts';
import { type ListAnswer, ListReader, type ListRequest } from './list-reader.ts';
import { Listings } from './listings.ts';

/** With this many matches in the store, a search has a page to show without iTunes. */
const ENOUGH_MATCHES = 40;

export interface SearchKey extends ListRequest {
  text: string;
}

export type SearchReader = (request: ListRequest) => Promise<ListAnswer>;

/** Whether the other rows show that a search for `kind` alone would find something. */
function mustBeThere(kind: Kind, text: Text, items: readonly Item[]): boolean {
  const creditWords = (item: Item): string[] => creditOf(item).readings.flat();
  if (kind === 'ARTIST') return items.some((item) => matches(text, creditWords(item)));
  if (kind === 'SONG') return items.length > 0;
  const albumWords = (item: Item): string[] =>
    item.kind === 'SONG' && item.album ? readText(`${item.album} ${item.albumCredit}`).readings.flat() : [];
  return items.some((item) => item.kind === 'ARTIST' || matches(text, albumWords(item)));
}

/** Searches of iTunes, with the store to add to them and to stand in for them. */
export class Search {
  readonly #itunes: ItunesClient;
  readonly #items: Items;
  readonly #store: Store | undefined;
  readonly #listings: Listings;
  readonly #editions: ExplicitEditions;
  /** Whether iTunes has been seen to mix kinds in one response. */
  #hasMixedKinds = false;

  constructor(itunes: ItunesClient, items: Items, store: Store | undefined) {
    this.#itunes = itunes;
    this.#items = items;
    this.#store = store;
    this.#listings = new Listings('search', itunes, items, store);
    this.#editions = new ExplicitEditions(items, store);
  }

  /** For one request. Each kind comes best first. */
  reader(term: string): SearchReader {
    const text = readText(term);
    const lists = new ListReader({
      listings: this.#listings,
      combined: {
        key: `${MUSIC_KINDS.join()} ${text.exact}`,
        load: () => this.#loadCombined(term, text),
        kinds: MUSIC_KINDS,
        isAllowed: () => this.#itunes.combinesKinds('/search'),
      },
      widest: (kind) => ({ key: `${kind} ${text.exact}`, load: () => this.#loadKind(kind, term) }),
      stored: (kind, limit) => this.#stored(kind, text, limit),
      // A few loose matches are likely to be something other than what is being looked for.
      wouldDo: (items) => items.length >= ENOUGH_MATCHES || items.some((item) => isNamedIn(text, item)),
    });
    const explicit = this.#editions.matching(text);
    return async (request) => {
      const [answer, editions] = await Promise.all([lists.read(request), explicit]);
      const items = withEditions(text, answer.items, editions.filter(isKind(request.kind)));
      return { ...answer, items: exactFirst(text, items).slice(0, WIDEST_WINDOW) };
    };
  }

  async #stored(kind: Kind, text: Text, limit: number): Promise<Item[]> {
    const kinds: Kind[] = kind === 'ALBUM' ? [kind, 'SONG'] : [kind];
    const lists = await Promise.all(kinds.map(async (each) => (await this.#store?.search(each, text, limit)) ?? []));
    return bestFirst(text, withNamedAlbums(text, this.#items.serve(lists.flat())).filter(isKind(kind)));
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
