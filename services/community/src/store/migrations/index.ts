import { firstTables } from './001-first-tables.ts';

/**
 * A database at version N has had the first N of these. Add to the end, and never change one that has been released.
 * They are modules rather than .sql files so that a bundle holds them.
 */
export const MIGRATIONS: readonly string[] = [firstTables];
