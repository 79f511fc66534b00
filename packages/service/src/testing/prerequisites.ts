import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export type Prerequisite =
  'postgres' | 'redis' | 'chromium' | 'docker' | 'compose' | 'pgbouncer' | 'promtool' | 'openssl' | 'recordings';

export function findProgram(...names: string[]): string | undefined {
  // Debian puts servers in /usr/sbin, which only root has on its PATH.
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin'];
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

/**
 * For `describe.skipIf(lacks(…))`. Says why a suite is skipped, or fails it if `TESTS_REQUIRE` lists the
 * prerequisite, so that CI cannot pass by skipping.
 */
export function lacks(prerequisite: Prerequisite, isPresent: boolean, reason: string): boolean {
  if (isPresent) return false;
  if (process.env.TESTS_REQUIRE?.split(',').includes(prerequisite)) {
    throw new Error(`TESTS_REQUIRE lists ${prerequisite}, but ${reason}.`);
  }
  process.stderr.write(`Skipping tests that need ${prerequisite}: ${reason}.\n`);
  return true;
}
