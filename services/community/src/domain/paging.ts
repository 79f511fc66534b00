import { type Connection, decodeCursor, encodeCursor, toConnection } from '@backline/service/subgraph';
import { z } from 'zod';
import type { Edge, PlaylistEntryModel, Sequenced, SongModel, SongTagModel } from '../models.ts';
import { NEWEST, type Page } from '../store/lookups.ts';
import { BEFORE_FIRST_PLACE, PLACE } from '../store/playlist-entries.ts';

interface Paging {
  first: number;
  after?: string | null | undefined;
}

/** How a list is ordered. `shape` admits only keys that PostgreSQL takes, as many requests share a statement. */
interface Order<Row, Key> {
  shape: z.ZodType<Key>;
  /** Comes before every row's key. */
  start: Key;
  keyOf(row: Row): Key;
}

const storedText = z.string().refine((text) => text.isWellFormed() && !text.includes('\0'));

export const order = {
  newestFirst: { shape: z.int().nonnegative(), start: NEWEST, keyOf: ({ seq }: Sequenced) => seq },
  playing: {
    shape: z.string().regex(PLACE),
    start: BEFORE_FIRST_PLACE,
    keyOf: ({ place }: PlaylistEntryModel) => place,
  },
  bySong: { shape: storedText, start: '', keyOf: ({ id }: SongModel) => id },
  bySongAndTag: {
    shape: z.object({ songId: storedText, key: storedText }),
    start: { songId: '', key: '' },
    keyOf: ({ songId, key }: SongTagModel) => ({ songId, key }),
  },
};

/** A page of a list. A cursor holds a row's key, so writes and deletions between pages shift nothing. */
export async function readPage<Row, Key>(
  list: string,
  paging: Paging,
  { shape, start, keyOf }: Order<NoInfer<Row>, Key>,
  read: (page: { after: Key; limit: number }) => Promise<Row[]>,
): Promise<Connection<Edge<Row>>> {
  const after = paging.after == null ? start : decodeCursor(list, paging.after, shape);
  const rows = await read({ after, limit: paging.first + 1 });
  return toConnection(
    rows.map((node) => ({ cursor: encodeCursor(list, keyOf(node)), node })),
    paging,
  );
}

/** A page of a newest-first list. */
export function readFeed<Row extends Sequenced>(
  list: string,
  paging: Paging,
  read: (page: Page) => Promise<Row[]>,
): Promise<Connection<Edge<Row>>> {
  return readPage(list, paging, order.newestFirst, ({ after, limit }) => read({ before: after, limit }));
}
