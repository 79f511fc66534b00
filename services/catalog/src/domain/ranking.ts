import type { Item } from '../models.ts';
import { creditOf, matches, type Text, titleOf } from './search-terms.ts';

/** How well an item matches, best first. */
const TESTS: ((text: Text, title: Text, credit: Text) => boolean)[] = [
  (text, title) => title.exact === text.exact,
  (text, title) => title.compact === text.compact,
  (text, _title, credit) => credit.compact === text.compact,
  (text, title) => title.folded.startsWith(text.folded),
  (text, title) => matches(text, title.readings.flat()),
  (text, title, credit) => matches(text, [...title.readings, ...credit.readings].flat()),
];
/** The first tests, which say that the text is the item's name. */
const EXACT_TESTS = TESTS.slice(0, 2);

function firstPassed(tests: typeof TESTS, text: Text, item: Item): number {
  const [title, credit] = [titleOf(item), creditOf(item)];
  const passed = tests.findIndex((test) => test(text, title, credit));
  return passed < 0 ? tests.length : passed;
}

function sortedBy<Each extends Item>(tests: typeof TESTS, text: Text, items: readonly Each[]): Each[] {
  return items
    .map((item) => ({ item, rank: firstPassed(tests, text, item) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
}

/** Whether the text holds the item's whole name, alone or with other words such as its artist's. */
export function isNamedIn(text: Text, item: Item): boolean {
  const title = titleOf(item);
  return title.compact === text.compact || ` ${text.folded} `.includes(` ${title.folded} `);
}

/** Otherwise keeps the order, as iTunes knows what is popular. */
export function exactFirst<Each extends Item>(text: Text, items: readonly Each[]): Each[] {
  return sortedBy(EXACT_TESTS, text, items);
}

export function bestFirst<Each extends Item>(text: Text, items: readonly Each[]): Each[] {
  return sortedBy(TESTS, text, items);
}

/** Each list's first item, then each one's second, and so on, since kinds are ranked apart. */
export function inTurn<Each>(lists: readonly (readonly Each[])[]): Each[] {
  if (lists.length === 1) return lists.flat();
  const longest = Math.max(0, ...lists.map((list) => list.length));
  return Array.from({ length: longest }, (_, rank) => lists.flatMap((list) => list.slice(rank, rank + 1))).flat();
}

function editionKey(item: Item): string {
  return `${titleOf(item).compact} ${creditOf(item).compact}`;
}

/** Puts each explicit edition after its clean one, or with none, after the results that match as well. */
export function withEditions(text: Text, results: readonly Item[], editions: readonly Item[]): Item[] {
  if (editions.length === 0) return [...results];
  const entries = results.map((item, place) => ({ item, place, rank: firstPassed(TESTS, text, item) }));
  const ids = new Set(results.map(({ id }) => id));
  const twins = Map.groupBy(entries, ({ item }) => editionKey(item));
  const added = bestFirst(text, editions)
    .filter(({ id }) => !ids.has(id))
    .map((item) => {
      const twin = twins.get(editionKey(item))?.[0];
      if (twin) return { item, place: twin.place + 0.25 };
      const rank = firstPassed(TESTS, text, item);
      return { item, place: entries.findLastIndex((entry) => entry.rank <= rank) + 0.5 };
    });
  return [...entries, ...added].sort((a, b) => a.place - b.place).map(({ item }) => item);
}
