/** For the benchmark of the store. */

export { readText } from '../domain/text.ts';
export { type Item, MUSIC_KINDS } from '../models.ts';
export { MIGRATIONS } from './migrations.ts';
export { Reads, STORE_CANDIDATES } from './reads.ts';
export { Writes } from './writes.ts';
