import { PublicError } from '@backline/service';
import type { CatalogClient } from '../clients/catalog.ts';
import type { Store } from '../store/index.ts';

/** Few enough that the catalog soon has each search cached, after which a playlist costs iTunes nothing. */
const GENRES = ['Rock', 'Pop', 'Alternative', 'Electronic', 'Jazz', 'Hip-Hop'];

interface Draw {
  personId: string;
  about: string | undefined;
  size: number;
}

function shuffled<Item>(items: Iterable<Item>): Item[] {
  return [...items]
    .map((item) => ({ item, rank: Math.random() }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
}

/** Searches one text at a time, and no more of them than it takes to fill the playlist. */
export async function drawSongIds(
  { personId, about, size }: Draw,
  { store, catalog }: { store: Store; catalog: CatalogClient },
): Promise<string[]> {
  const drawn = new Set(about ? [] : await store.likes.randomIds(personId, size));
  for (const text of about ? [about] : shuffled(GENRES)) {
    if (drawn.size >= size) break;
    for (const id of shuffled(await catalog.searchSongIds(text))) if (drawn.size < size) drawn.add(id);
  }
  if (drawn.size === 0) throw new PublicError('NOT_FOUND', 'The catalog has no songs for this playlist.');
  return shuffled(drawn);
}
