import { existsSync, statSync } from 'node:fs';
import { isAbsolute, relative, sep } from 'node:path';
import { readTextFile, StartupError } from '@backline/service';

/** A path as messages show it: from `from` if it lies below, and with forward slashes. */
export function displayPath(path: string, from: string = process.cwd()): string {
  const below = relative(from, path);
  return below === '' || below.startsWith('..') || isAbsolute(below) ? path : below.replaceAll(sep, '/');
}

/** A file's text, with the same line ends on every system. */
export function readSource(path: string): string {
  if (!existsSync(path)) throw new StartupError(`${displayPath(path)} does not exist.`);
  if (statSync(path).isDirectory()) throw new StartupError(`${displayPath(path)} is a folder, not a file.`);
  return readTextFile(path);
}
