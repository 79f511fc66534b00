import { readFileSync } from 'node:fs';
import { StartupError, toError } from './errors.ts';

/** By the byte-order mark or, without one, by where the first character has its zero byte. */
function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return 'utf-8';
}

function readBytes(file: string): Buffer {
  try {
    return readFileSync(file);
  } catch (error) {
    const reasons: Record<string, string> = {
      ENOENT: 'there is no such file',
      EISDIR: 'it is a folder',
      EACCES: 'this user may not read it',
    };
    const reason = reasons[(error as NodeJS.ErrnoException).code ?? ''] ?? toError(error).message;
    throw new StartupError(`Cannot read ${file}: ${reason}.`, { cause: error });
  }
}

/** Reads a file as editors and shells save it: UTF-8 or UTF-16, with or without a byte-order mark. Lines end in \n. */
export function readTextFile(file: string): string {
  const bytes = readBytes(file);
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r\n?/g, '\n');
  const unreadable = text.split('\n').findIndex((line) => line.includes('\0') || line.includes('\uFFFD'));
  if (unreadable === -1) return text;
  throw new StartupError(`${file}:${unreadable + 1}: this line is not UTF-8 or UTF-16 text; save the file as UTF-8.`);
}
