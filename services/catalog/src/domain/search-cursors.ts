import { hash } from 'node:crypto';
import { crc32 } from 'node:zlib';
import { nameKey } from '@backline/music';
import { decodeCursor, encodeCursor } from '@backline/service/subgraph';
import { z } from 'zod';
import { type Item, type Kind, keyOf } from '../models.ts';

const MARK_BYTES = 4;

/** A checksum of each result that earlier pages held. */
export type Seen = readonly number[];

function pack(marks: Seen): string {
  const bytes = Buffer.alloc(marks.length * MARK_BYTES);
  for (const [index, mark] of marks.entries()) bytes.writeUInt32BE(mark, index * MARK_BYTES);
  return bytes.toString('base64url');
}

function unpack(packed: string): Seen {
  const bytes = Buffer.from(packed, 'base64url');
  return Array.from({ length: Math.ceil(bytes.length / MARK_BYTES) }, (_, index) =>
    bytes.readUInt32BE(index * MARK_BYTES),
  );
}

const markOf = (item: Item): number => crc32(keyOf(item));

/** A number is a cursor of the first release: the place of the last result seen. */
const position = z.union([z.int().nonnegative(), z.base64url().min(1).transform(unpack)]);

/**
 * One search's cursors. Each lists what has been seen, because between two pages the results can come from iTunes,
 * the store or a refresh, in any order, and from any replica.
 */
export class SearchCursors {
  readonly #list: string;

  constructor(text: string, kinds: readonly Kind[]) {
    this.#list = hash('sha256', `${kinds.join()} ${nameKey(text)}`, 'base64url').slice(0, 8);
  }

  decode(after: string | null | undefined): Seen | number {
    return after == null ? [] : decodeCursor(this.#list, after, position);
  }

  seenOf(items: readonly Item[]): Seen {
    return items.map(markOf);
  }

  unseen(items: Item[], seen: Seen): Item[] {
    if (seen.length === 0) return items;
    const marks = new Set(seen);
    return items.filter((item) => !marks.has(markOf(item)));
  }

  edges(page: readonly Item[], seen: Seen): { cursor: string; node: Item }[] {
    const list = this.#list;
    const marks = [...seen, ...this.seenOf(page)];
    return page.map((node, index) => ({
      node,
      // Made on demand, as most clients read only the last.
      get cursor() {
        return encodeCursor(list, pack(marks.slice(0, seen.length + index + 1)));
      },
    }));
  }
}
