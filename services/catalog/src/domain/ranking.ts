import type { Item } from '../models.ts';
import { hasWords, isNumber, matchOf } from './matching.ts';
import { creditOf, fieldsOf, type Text, titleOf } from './text.ts';

/** Tells apart the items of one standing, best first. */
const TESTS: ((text: Text, title: Text, credit: Text) => boolean)[] = [
  (text, _title, credit) => credit.compact === text.compact,
  (text, title) => title.folded.startsWith(text.folded),
  (text, title) => hasWords(text, [title]),
  (text, title, credit) => hasWords(text, [title, credit]),
  () => true,
];

const STANDING = { name: 0, foldedName: 1, match: 2, longerNumber: 3, typo: 4 };

/** As "No. 1" finds "No. 12". Only the first that fits counts, as in "No. 13, Op. 48 No. 1". */
function findsLongerNumber({ words: wanted }: Text, fields: readonly Text[]): boolean {
  return wanted.filter(isNumber).some((number) => {
    const found = fields.flatMap(({ words }) => words).find((word) => word.startsWith(number));
    return found !== undefined && found !== number;
  });
}

/** What iTunes finds for reasons of its own, such as the genre, stands as a match. */
function standingOf(text: Text, item: Item): number {
  const title = titleOf(item);
  if (title.exact === text.exact) return STANDING.name;
  if (title.compact === text.compact) return STANDING.foldedName;
  const fields = fieldsOf(item);
  if (matchOf(text, fields) === 'typo') return STANDING.typo;
  return findsLongerNumber(text, fields) ? STANDING.longerNumber : STANDING.match;
}

function rankOf(text: Text, item: Item): number {
  const [title, credit] = [titleOf(item), creditOf(item)];
  return standingOf(text, item) * TESTS.length + TESTS.findIndex((test) => test(text, title, credit));
}

function sortedBy<Each extends Item>(rank: typeof rankOf, text: Text, items: readonly Each[]): Each[] {
  return items
    .map((item) => ({ item, rank: rank(text, item) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
}

/** Whether the text holds the item's whole name, alone or with other words such as its artist's. */
export function isNamedIn(text: Text, item: Item): boolean {
  const title = titleOf(item);
  return title.compact === text.compact || ` ${text.folded} `.includes(` ${title.folded} `);
}

/** Puts exact names first and near misses last, and otherwise keeps the order, as iTunes knows what is popular. */
export function exactFirst<Each extends Item>(text: Text, items: readonly Each[]): Each[] {
  return sortedBy(standingOf, text, items);
}

export function bestFirst<Each extends Item>(text: Text, items: readonly Each[]): Each[] {
  return sortedBy(rankOf, text, items);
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

/** Adds what iTunes left out: each after another edition of itself or, with none, after the results that match as well. */
export function withExtras(text: Text, results: readonly Item[], candidates: readonly Item[]): Item[] {
  const ids = new Set(results.map(({ id }) => id));
  const extras = candidates.filter(({ id }) => !ids.has(id));
  if (extras.length === 0) return [...results];
  const entries = results.map((item, place) => ({ item, place, rank: rankOf(text, item) }));
  const twins = Map.groupBy(entries, ({ item }) => editionKey(item));
  const added = bestFirst(text, extras).map((item) => {
    const twin = twins.get(editionKey(item))?.[0];
    if (twin) return { item, place: twin.place + 0.25 };
    const rank = rankOf(text, item);
    return { item, place: entries.findLastIndex((entry) => entry.rank <= rank) + 0.5 };
  });
  return [...entries, ...added].sort((a, b) => a.place - b.place).map(({ item }) => item);
}
