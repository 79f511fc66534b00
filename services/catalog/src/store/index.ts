export { MIGRATIONS } from './migrations.ts';
export { Reads } from './reads.ts';
export { readText } from './search-terms.ts';
export { Writes } from './writes.ts';
