import { fold, wordsOf } from './text.ts';

/** Finds items in which every word of a term starts some word. */
export class SearchIndex<Item> {
  readonly #entries: { item: Item; fields: string[] }[];
  readonly #places = new Map<string, number[]>();

  /** `fieldsOf` gives an item's texts, the one that counts most first. */
  constructor(items: readonly Item[], fieldsOf: (item: Item) => string[]) {
    this.#entries = items.map((item) => ({ item, fields: fieldsOf(item).map(fold) }));
    for (const [place, { fields }] of this.#entries.entries()) {
      for (const word of new Set(fields.join(' ').split(' '))) {
        if (!this.#places.get(word)?.push(place)) this.#places.set(word, [place]);
      }
    }
  }

  find(term: string): Item[] {
    const words = wordsOf(term);
    if (words.length === 0) return [];
    const phrase = words.join(' ');
    const places = words.map((word) => this.#placesOf(word)).reduce((found, more) => found.intersection(more));
    return [...places]
      .sort((a, b) => a - b)
      .flatMap((place) => this.#entries[place] ?? [])
      .map(({ item, fields }) => ({ item, rank: rankOf(fields, phrase) }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ item }) => item);
  }

  #placesOf(start: string): Set<number> {
    return new Set([...this.#places].flatMap(([word, places]) => (word.startsWith(start) ? places : [])));
  }
}

/** A whole field beats whole words in a field, which beat scattered words. */
function rankOf(fields: readonly string[], phrase: string): number {
  const equal = fields.indexOf(phrase);
  if (equal >= 0) return equal;
  const holding = fields.findIndex((field) => ` ${field} `.includes(` ${phrase} `));
  return fields.length + (holding >= 0 ? holding : fields.length);
}
