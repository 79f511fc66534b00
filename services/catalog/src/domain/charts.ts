import { UpstreamError } from '@backline/upstream';
import type { AppleChartsClient } from '../clients/apple-charts.ts';
import type { ItemOf } from '../models.ts';
import type { Items } from './items.ts';
import { orFailure } from './list-reader.ts';

/** The top of a chart. The whole of it is looked up, as that is one call whatever the limit. */
export async function topOfChart<Wanted extends 'SONG' | 'ALBUM'>(
  { charts, items }: { charts: AppleChartsClient; items: Items },
  kind: Wanted,
  limit: number,
): Promise<ItemOf<Wanted>[]> {
  const ids = await charts.ids(kind);
  const entries = await Promise.allSettled(ids.map((id) => items.get(kind, id)));
  const top: ItemOf<Wanted>[] = [];
  const failures: { failure: UpstreamError }[] = [];
  for (const entry of entries) {
    if (top.length === limit) break;
    // A chart can list a release before the store does.
    if (entry.status === 'fulfilled') top.push(...(entry.value ? [entry.value] : []));
    else if (entry.reason instanceof UpstreamError) failures.push({ failure: entry.reason });
    else throw entry.reason;
  }
  return orFailure(top, failures);
}
