import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { StartupError } from '@backline/service';

/** The folder, inside a data folder, in which a restore builds the contents. */
export const DRAFT = 'restoring';

/** The database is the last thing that a restore moves into place. */
export function hasUnfinishedRestore(folder: string): boolean {
  return existsSync(join(folder, DRAFT)) && !existsSync(join(folder, 'postgres'));
}

/** A start would make an empty site, which would then stand in the way of the restore. */
export function refuseUnfinishedRestore(folder: string): void {
  if (!hasUnfinishedRestore(folder)) return;
  throw new StartupError(
    `A restore into ${folder} did not finish. Run \`backline restore FILE --data-dir ${folder}\` again, ` +
      `or delete ${join(folder, DRAFT)} to start with an empty site.`,
  );
}
