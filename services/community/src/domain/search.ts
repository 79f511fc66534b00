import type { Context } from '../context.ts';
import type { SearchResultModel } from '../models.ts';

/** The newest matches of each kind, merged. */
export async function search(
  text: string | undefined,
  limit: number,
  { store, viewer }: Context,
): Promise<SearchResultModel[]> {
  const viewerId = await viewer.idIfKnown();
  const kinds = await Promise.all([
    store.people.newest(limit, text),
    store.pins.newest({ limit }, text),
    store.playlists.newestVisibleTo(viewerId, limit, text),
  ]);
  return kinds
    .flat()
    .sort((a, b) => b.createdAt.getTime() - a.createdAt.getTime())
    .slice(0, limit);
}
