import { DatabaseSync } from 'node:sqlite';

const SQLITE_BUSY = 5;

/**
 * Takes the lock that `file` stands for and returns its release, or undefined while another holds it. SQLite is how
 * Node reaches the system's file locks, which end with their process, however that ends.
 */
export function tryLock(file: string): (() => void) | undefined {
  const holder = new DatabaseSync(file);
  try {
    holder.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
  } catch (error) {
    holder.close();
    if ((error as { errcode?: number }).errcode === SQLITE_BUSY) return undefined;
    throw error;
  }
  return () => holder.close();
}
