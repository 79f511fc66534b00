import { type Connection, decodeCursor, encodeCursor, toConnection } from '@backline/service/subgraph';
import { z } from 'zod';
import type { Edge, Sequenced } from '../models.ts';
import { NEWEST, type Page } from '../store/lookups.ts';

const seq = z.int().nonnegative();

/** A page of a newest-first list. A cursor holds a row's key, so writes and deletions between pages shift nothing. */
export async function readFeed<Row extends Sequenced>(
  list: string,
  paging: { first: number; after?: string | null | undefined },
  read: (page: Page) => Promise<Row[]>,
): Promise<Connection<Edge<Row>>> {
  const before = paging.after == null ? NEWEST : decodeCursor(list, paging.after, seq);
  const rows = await read({ limit: paging.first + 1, before });
  return toConnection(
    rows.map((node) => ({ cursor: encodeCursor(list, node.seq), node })),
    paging,
  );
}
