import { type UpstreamError, withPriority } from '@backline/upstream';
import type { ArtistModel, ItemKey, ItemOf, Kind } from '../models.ts';
import { orFailure, upstreamFailure } from './fallbacks.ts';
import type { Items } from './items.ts';

/** The first items of a ranking that was made elsewhere, such as a chart. It may list ids that the storefront lacks. */
export async function topOf<Wanted extends Kind>(
  items: Items,
  kind: Wanted,
  ids: readonly string[],
  limit: number,
): Promise<ItemOf<Wanted>[]> {
  const entries = await Promise.allSettled(ids.map((id) => items.get(kind, id)));
  const top: ItemOf<Wanted>[] = [];
  const failures: { failure: UpstreamError }[] = [];
  for (const entry of entries) {
    if (top.length === limit) break;
    if (entry.status === 'fulfilled') top.push(...(entry.value ? [entry.value] : []));
    else failures.push({ failure: upstreamFailure(entry.reason) });
  }
  return orFailure(top, failures);
}

/** The look-up gives way to more urgent calls, and an id that iTunes has once not known is not worth another. */
export function relatedArtists(items: Items, ids: readonly string[], limit: number): Promise<ArtistModel[]> {
  const keys = items.withoutDropped([...new Set(ids)].map((id): ItemKey => ({ kind: 'ARTIST', id })));
  return withPriority('optional', () =>
    topOf(
      items,
      'ARTIST',
      keys.map(({ id }) => id),
      limit,
    ),
  );
}
