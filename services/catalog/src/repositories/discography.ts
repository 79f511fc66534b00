import { type Connection, toConnection } from '@backline/service/subgraph';
import { Cursors, type Edge } from '../domain/cursors.ts';
import { newestFirst } from '../domain/orders.ts';
import { type AlbumModel, type ItemOf, type SongModel, WIDEST_WINDOW } from '../models.ts';
import { orFailure } from './fallbacks.ts';
import type { ListAnswer } from './list-reader.ts';

export type WorkKind = 'ALBUM' | 'SONG';
export type WorkOrder = 'STORE' | 'NEWEST';

export interface WorksPaging {
  first: number;
  after?: string | null | undefined;
  order: WorkOrder;
}

export interface WorksPage<Work> extends Connection<Edge<Work>> {
  isComplete: boolean;
}

/** One page of all that iTunes lists of an artist's albums or songs. */
export async function worksPage<Wanted extends WorkKind>(
  { id, kind }: { id: string; kind: Wanted },
  paging: WorksPaging,
  readAll: () => Promise<ListAnswer>,
): Promise<WorksPage<ItemOf<Wanted>>> {
  const cursors = new Cursors(`${kind} ${paging.order} ${id}`);
  const seen = cursors.decode(paging.after);
  const answer = await readAll();
  const works = answer.items as (AlbumModel | SongModel)[];
  const ordered = paging.order === 'NEWEST' ? works.toSorted(newestFirst) : works;
  const page = orFailure(cursors.unseen(ordered, seen).slice(0, paging.first + 1), [answer]) as ItemOf<Wanted>[];
  return {
    ...toConnection(cursors.edges(page, seen), paging),
    isComplete: answer.listing !== undefined && !answer.listing.hasGaps && works.length < WIDEST_WINDOW,
  };
}
