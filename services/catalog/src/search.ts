import { hash } from 'node:crypto';
import { badInput } from '@backline/service';
import { type Connection, decodeCursor, encodeCursor, searchText, toConnection } from '@backline/service/subgraph';
import { nameKey } from '@backline/upstream';
import { z } from 'zod';
import type { Loaders } from './loaders.ts';
import type { Item, ItemOf, Kind } from './models.ts';

interface PagedSearch {
  text: string;
  kinds: readonly Kind[];
  first: number;
  after?: string | null | undefined;
}

const place = z.int().nonnegative();

/** iTunes ranks each kind apart, so the kinds take turns. */
async function searchKinds<Wanted extends Kind>(
  loaders: Loaders,
  kinds: readonly Wanted[],
  text: string,
): Promise<ItemOf<Wanted>[]> {
  const lists = await Promise.all(kinds.map((kind) => loaders.search[kind].load(text)));
  const longest = Math.max(...lists.map((list) => list.length));
  return Array.from({ length: longest }, (_, rank) =>
    lists.flatMap((list) => list.slice(rank, rank + 1)),
  ).flat() as ItemOf<Wanted>[];
}

export async function searchByName<Wanted extends Kind>(
  loaders: Loaders,
  kinds: readonly Wanted[],
  { name, limit }: { name: string; limit: number },
): Promise<ItemOf<Wanted>[]> {
  return (await searchKinds(loaders, kinds, searchText('name', name))).slice(0, limit);
}

/** Pages through the cached windows, so a later page costs no call. */
export async function searchPage(
  loaders: Loaders,
  search: PagedSearch,
): Promise<Connection<{ cursor: string; node: Item }>> {
  const text = searchText('text', search.text);
  const kinds = [...new Set(search.kinds)];
  if (kinds.length === 0) throw badInput('kinds', 'must name at least one kind');
  const list = hash('sha256', `${kinds.join()} ${nameKey(text)}`, 'base64url').slice(0, 8);
  const start = search.after == null ? 0 : decodeCursor(list, search.after, place) + 1;
  const items = (await searchKinds(loaders, kinds, text)).slice(start, start + search.first + 1);
  return toConnection(
    items.map((node, index) => ({ cursor: encodeCursor(list, start + index), node })),
    search,
  );
}
