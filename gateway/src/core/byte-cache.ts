import { LRUCache } from 'lru-cache';

export const MEGABYTE = 1024 * 1024;

/** What the heap spends on an entry beyond its text. */
const ENTRY_OVERHEAD_BYTES = 400;
/** No single entry may push out more than this share of the others. */
const LARGEST_SHARE = 1 / 4;

export type ByteCache<Value extends {}> = LRUCache<string, Value>;

/** An upper bound: V8 stores a string at two bytes a character unless all of it is Latin-1. */
export function bytesOf(text: string): number {
  return text.length * 2;
}

/** A cache that drops what was used longest ago to stay within its size. At 0 MB it keeps nothing. */
export function byteCache<Value extends {}>(megabytes: number, sizeOf: (value: Value) => number): ByteCache<Value> {
  const maxSize = Math.max(1, megabytes * MEGABYTE);
  return new LRUCache<string, Value>({
    maxSize,
    maxEntrySize: Math.ceil(maxSize * LARGEST_SHARE),
    sizeCalculation: (value, key) => ENTRY_OVERHEAD_BYTES + bytesOf(key) + sizeOf(value),
  });
}
