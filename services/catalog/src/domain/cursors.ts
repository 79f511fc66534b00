import { hash } from 'node:crypto';
import { crc32 } from 'node:zlib';
import { decodeCursor, encodeCursor } from '@backline/service/subgraph';
import { z } from 'zod';
import { type Item, keyOf } from '../models.ts';

const MARK_BYTES = 4;

/** A checksum of each result that earlier pages held. */
export type Seen = readonly number[];

export interface Edge<Node> {
  cursor: string;
  node: Node;
}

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

const packedMarks = z.base64url().min(1).transform(unpack);

/**
 * One list's cursors. Each lists what has been seen, because between two pages the results can come from iTunes,
 * the store or a refresh, in any order, and from any replica.
 */
export class Cursors {
  readonly #list: string;

  constructor(list: string) {
    this.#list = hash('sha256', list, 'base64url').slice(0, 8);
  }

  decode(after: string | null | undefined): Seen {
    return after == null ? [] : decodeCursor(this.#list, after, packedMarks);
  }

  /** A number is a search's cursor of the first release: the place of the last result seen. */
  decodeAnyRelease(after: string | null | undefined): Seen | number {
    return after == null ? [] : decodeCursor(this.#list, after, z.union([z.int().nonnegative(), packedMarks]));
  }

  seenOf(items: readonly Item[]): Seen {
    return items.map(markOf);
  }

  unseen<Each extends Item>(items: Each[], seen: Seen): Each[] {
    if (seen.length === 0) return items;
    const marks = new Set(seen);
    return items.filter((item) => !marks.has(markOf(item)));
  }

  edges<Each extends Item>(page: readonly Each[], seen: Seen): Edge<Each>[] {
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
