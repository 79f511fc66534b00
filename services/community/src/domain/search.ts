import type { SearchResultModel } from '../models.ts';
import type { Store } from '../store/index.ts';
import type { Viewer } from './viewer.ts';

/** The newest matches of each kind, merged. */
export async function search(
  text: string | undefined,
  limit: number,
  { store, viewer }: { store: Store; viewer: Viewer },
): Promise<SearchResultModel[]> {
  const viewerId = await viewer.idIfKnown();
  const kinds = await Promise.all([
    store.people.newest(limit, text),
    store.pins.search(limit, text),
    store.playlists.search(viewerId, limit, text),
  ]);
  return kinds
    .flat()
    .sort((a, b) => b.createdAt.getTime() - a.createdAt.getTime())
    .slice(0, limit);
}
