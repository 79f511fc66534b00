import { randomUUID } from 'node:crypto';
import { chmod, mkdir, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { StartupError, toError } from '@backline/service';
import { displayPath } from './files.ts';

/** A reader, such as a gateway that watches the file, sees the old text or the new and never half of one. */
export async function writeAtomically(path: string, content: string): Promise<void> {
  const draft = `${path}.${randomUUID()}.tmp`;
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(draft, content, { flush: true });
    // Whoever could read the old file can read the new one, whatever this user's umask.
    const old = await stat(path).catch(() => undefined);
    if (old) await chmod(draft, old.mode);
    await rename(draft, path);
  } catch (cause) {
    await rm(draft).catch(() => {});
    throw new StartupError(`Cannot write ${displayPath(path)} (${toError(cause).message}).`, { cause });
  }
}
