import type { Migration } from '@backline/service/postgres';
import { firstTables } from './001-first-tables.ts';
import { followsAndModeration } from './002-follows-and-moderation.ts';
import { foldedTags } from './003-folded-tags.ts';
import { longListsAndIssuers } from './004-long-lists-and-issuers.ts';

/**
 * A database at version N has had the first N of these. Add to the end, and never change one that has been released.
 * They are modules rather than .sql files so that a bundle holds them.
 */
export const MIGRATIONS: readonly Migration[] = [
  { sql: firstTables, earlierCodeCanRun: false },
  { sql: followsAndModeration, earlierCodeCanRun: true },
  { sql: foldedTags, earlierCodeCanRun: true },
  { sql: longListsAndIssuers, earlierCodeCanRun: true },
];
