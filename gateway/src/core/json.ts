export type Data = Record<string, unknown>;

/** Node has it, and TypeScript's library does not yet. */
const { rawJSON } = JSON as unknown as { rawJSON(text: string): unknown };

/** An integer that a JavaScript number would round, such as a JVM's `Long`. `JSON.stringify` writes it as it was read. */
export class BigInteger {
  readonly digits: string;

  constructor(digits: string) {
    this.digits = digits;
  }

  toJSON(): unknown {
    return rawJSON(this.digits);
  }

  toString(): string {
    return this.digits;
  }
}

export function isRecord(value: unknown): value is Data {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof BigInteger);
}

/** Every integer of up to 15 digits is safe. With the digits written out, V8 skips through a text eight times as fast. */
const MAY_BE_LONG = new RegExp(`[^\\d."]${'\\d'.repeat(16)}`);
/** Strings are matched only so that the digits in them are passed over. */
const STRING_OR_LONG = /"[^"\\]*(?:\\.[^"\\]*)*"|(?<![\d.eE+-])-?\d{16,}(?![\d.eE])/g;

/** Walks two readings of one text, of which the second had its long integers in quotes. */
function restoreDigits(rounded: Data, quoted: Data): void {
  const pending = [rounded, quoted];
  while (pending.length > 0) {
    const [source, target] = [pending.pop() as Data, pending.pop() as Data];
    // Counted, since an iterator over a long list takes several times as long as parsing it.
    const names = Array.isArray(target) ? undefined : Object.keys(target);
    const count = names?.length ?? (target.length as number);
    for (let index = 0; index < count; index++) {
      const key = names?.[index] ?? index;
      const value = target[key];
      if (Number.isSafeInteger(value)) continue;
      const digits = source[key];
      if (typeof value === 'object' && value !== null) pending.push(value as Data, digits as Data);
      else if (typeof value !== typeof digits) target[key] = new BigInteger(digits as string);
    }
  }
}

/** `JSON.parse`, but an integer keeps its digits. A reviver could do that too, and takes 400 ms for a megabyte. */
export function parseJson(text: string): unknown {
  const value: unknown = JSON.parse(text);
  if (typeof value !== 'object' || !MAY_BE_LONG.test(text)) return value;
  const quoted = text.replace(STRING_OR_LONG, (token) => (token.startsWith('"') ? token : `"${token}"`));
  if (quoted.length > text.length) restoreDigits(value as Data, JSON.parse(quoted));
  return value;
}
