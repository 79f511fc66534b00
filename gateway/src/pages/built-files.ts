import { type FileHandle, open } from 'node:fs/promises';
import { join } from 'node:path';

const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'ENAMETOOLONG']);

/** A file of the built web app, or undefined if there is none of that name. The caller closes it. */
export function openBuilt(root: string, name: string): Promise<FileHandle | undefined> {
  return open(join(root, name)).catch((error: NodeJS.ErrnoException) => {
    if (ABSENT.has(error.code ?? '')) return undefined;
    throw error;
  });
}

export async function readBuilt(root: string, name: string): Promise<Buffer | undefined> {
  await using file = await openBuilt(root, name);
  return await file?.readFile();
}
