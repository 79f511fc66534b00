/** For the benchmark of the store. */
export { type Item, MUSIC_KINDS } from '../models.ts';
export { MIGRATIONS } from './migrations.ts';
export { Reads, STORE_CANDIDATES } from './reads.ts';
export { readText } from './search-terms.ts';
export { Writes } from './writes.ts';
