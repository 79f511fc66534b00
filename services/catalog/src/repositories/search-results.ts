import { nameKey } from '@backline/music';
import { badInput, limitMaxAge } from '@backline/service';
import { type Connection, searchText, toConnection } from '@backline/service/subgraph';
import type { Loader } from '@backline/upstream';
import { Cursors, type Edge } from '../domain/cursors.ts';
import { exactFirst, inTurn } from '../domain/ranking.ts';
import { readText } from '../domain/text.ts';
import { artistIdOf, type Item, type ItemOf, isKind, type Kind, WIDEST_WINDOW } from '../models.ts';
import { orFailure } from './fallbacks.ts';
import type { ListAnswer } from './list-reader.ts';
import type { SearchKey, SearchReader } from './search.ts';
import type { Storefront } from './storefront.ts';

/** A visitor who searches mostly goes on to the artist of one of the first results. */
const LIKELY_CHOICES = 3;

export interface Searcher {
  loader: Loader<SearchKey, ListAnswer>;
  storefront: Storefront;
}

interface PagedSearch {
  text: string;
  kinds: readonly Kind[];
  first: number;
  after?: string | null | undefined;
}

function merge(text: string, answers: readonly ListAnswer[]): Item[] {
  return exactFirst(readText(text), inTurn(answers.map(({ items }) => items)));
}

async function shown({ items, works }: Storefront, results: Item[], answers: readonly ListAnswer[]): Promise<Item[]> {
  works.expect(
    results.slice(0, LIKELY_CHOICES).flatMap((item) => (item.kind === 'ARTIST' ? item.id : (artistIdOf(item) ?? []))),
  );
  if (answers.some(({ failure }) => failure)) return orFailure(results, answers);
  // The catalog may learn of a match at any moment, and will then suggest it.
  if (results.length === 0) limitMaxAge(0);
  return Promise.all(results.map((item) => items.complete(item)));
}

export async function searchByName<Wanted extends Kind>(
  { loader, storefront }: Searcher,
  kinds: readonly Wanted[],
  { name, limit }: { name: string; limit: number },
): Promise<ItemOf<Wanted>[]> {
  const text = searchText('name', name);
  const answers = await Promise.all(kinds.map((kind) => loader.load({ text, kind, need: limit })));
  return (await shown(storefront, merge(text, answers).slice(0, limit), answers)) as ItemOf<Wanted>[];
}

/** The order of the first release, whose cursors are places in it: iTunes's whole windows, taken in turn. */
async function inFirstReleaseOrder(read: SearchReader, kinds: readonly Kind[]): Promise<Item[]> {
  const windows = kinds.map(async (kind) => {
    const { listing, items } = await read({ kind, need: Infinity, isEssential: true });
    return listing?.items.filter(isKind(kind)) ?? items;
  });
  return inTurn(await Promise.all(windows));
}

/** Pages through the cached windows. A kind costs a call of its own only when a page runs past a shared window. */
export async function searchPage(
  { loader, storefront }: Searcher,
  search: PagedSearch,
): Promise<Connection<Edge<Item>>> {
  const text = searchText('text', search.text);
  const kinds = [...new Set(search.kinds)];
  if (kinds.length === 0) throw badInput('kinds', 'must name at least one kind');
  const cursors = new Cursors(`${kinds.join()} ${nameKey(text)}`);
  const position = cursors.decodeAnyRelease(search.after);
  const read: SearchReader = (request) => loader.load({ text, ...request });
  const seen =
    typeof position === 'number'
      ? cursors.seenOf((await inFirstReleaseOrder(read, kinds)).slice(0, position + 1))
      : position;

  const room = Math.min(search.first + 1, Math.max(kinds.length * WIDEST_WINDOW - seen.length, 0));
  const pageOf = (answers: ListAnswer[]): Item[] => cursors.unseen(merge(text, answers), seen).slice(0, room);
  let answers = await Promise.all(kinds.map((kind) => read({ kind, need: 1 })));
  let page = pageOf(answers);
  if (page.length < room) {
    answers = await Promise.all(kinds.map((kind) => read({ kind, need: Infinity, isEssential: page.length === 0 })));
    page = pageOf(answers);
  }
  return toConnection(cursors.edges(await shown(storefront, page, answers), seen), search);
}
