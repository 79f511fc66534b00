import { randomInt } from 'node:crypto';
import { type DocumentNode, type FloatValueNode, type IntValueNode, Kind, visit } from 'graphql';

/** A JavaScript number keeps any 15 digits. */
const LONG = /[\d.]{16}/;

/**
 * The planner reads each literal into a JavaScript number, which rounds a `Long` or a `BigDecimal`. It is shown a safe
 * integer in the place of each, and `restore` puts the digits back into a text that it wrote.
 */
export function hideLongNumbers(given: DocumentNode): { document: DocumentNode; restore(text: string): string } {
  const prefix = String(randomInt(1e8, 1e9));
  const hidden: string[] = [];
  function hide({ value }: IntValueNode | FloatValueNode): IntValueNode | undefined {
    if (!LONG.test(value)) return undefined;
    if (!hidden.includes(value)) hidden.push(value);
    return { kind: Kind.INT, value: prefix + String(hidden.indexOf(value)).padStart(6, '0') };
  }
  return {
    document: visit(given, { IntValue: { leave: hide }, FloatValue: { leave: hide } }),
    restore: (text) => text.replace(new RegExp(`${prefix}(\\d{6})`, 'g'), (all, index) => hidden[Number(index)] ?? all),
  };
}
