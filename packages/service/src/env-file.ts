import { StartupError } from './errors.ts';

const ASSIGNMENT = /^(?:export\s+)?([A-Za-z_][\w.-]*)\s*=(.*)$/;
const QUOTED = /^(?:"((?:[^"\\]|\\.)*)"|'([^']*)'|`([^`]*)`)(.*)$/;
const ESCAPES: Record<string, string> = { n: '\n', '"': '"', '\\': '\\' };

/** A line that cannot be read, or could be read in two ways. Its message never quotes the value, which may be a key. */
class BadLine extends Error {}

/** Compose and shells would put another variable's value here, and Node would not. */
function refuseReference(name: string, value: string): string {
  if (!/\$\{\w+|^\$[A-Z_]+$/.test(value)) return value;
  throw new BadLine(
    `${name} refers to another variable, which is not expanded; write the value out, in single quotes if the $ is part of it`,
  );
}

function quotedValue(name: string, text: string): string {
  const [match, double, single, backtick, rest = ''] = QUOTED.exec(text) ?? [];
  if (!match) throw new BadLine(`the quote that opens the value of ${name} is not closed on this line`);
  if (!/^\s*(#|$)/.test(rest)) throw new BadLine(`there is text after the closing quote of ${name}`);
  if (double === undefined) return single ?? backtick ?? '';
  if (/^[A-Za-z]:\\/.test(double)) return double;
  return refuseReference(name, double).replace(/\\(.)/g, (escaped, character) => ESCAPES[character] ?? escaped);
}

function bareValue(name: string, afterEquals: string): string {
  const value = afterEquals.replace(/\s#.*/, '').trim();
  if (/^[“”„‘’«]/.test(value)) throw new BadLine(`the value of ${name} is in curly quotes; use straight ones, or none`);
  if (/^[^"']*["']$/.test(value)) throw new BadLine(`the value of ${name} ends in a quote that was never opened`);
  if (value.includes('#')) {
    throw new BadLine(
      `the # in ${name} could be part of the value or start a comment; quote the value, or put a space before the comment`,
    );
  }
  return refuseReference(name, value);
}

function parseLine(line: string): [name: string, value: string] {
  const [, name, afterEquals = ''] = ASSIGNMENT.exec(line) ?? [];
  if (!name) throw new BadLine('expected NAME=value, or a comment that starts with #');
  const isQuoted = /^\s*["'`]/.test(afterEquals);
  return [name, isQuoted ? quotedValue(name, afterEquals.trim()) : bareValue(name, afterEquals)];
}

/** Reads the text of a `.env` file. Throws a `StartupError` that names the file, line and cause. */
export function parseEnvFile(text: string, file: string): Record<string, string> {
  const settings = new Map<string, { value: string; line: number }>();
  for (const [index, raw] of text.split('\n').entries()) {
    const content = raw.trim();
    if (content === '' || content.startsWith('#')) continue;
    try {
      const [name, value] = parseLine(content);
      const earlier = settings.get(name);
      if (earlier?.value && earlier.value !== value) {
        throw new BadLine(`${name} has another value on line ${earlier.line}; keep one of the two`);
      }
      settings.set(name, { value, line: index + 1 });
    } catch (error) {
      throw error instanceof BadLine ? new StartupError(`${file}:${index + 1}: ${error.message}.`) : error;
    }
  }
  return Object.fromEntries([...settings].map(([name, { value }]) => [name, value]));
}
