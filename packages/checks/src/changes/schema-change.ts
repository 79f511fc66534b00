import type { Change, Grade } from '../report/report.ts';
import type { Declaration } from '../schema/locate.ts';

/** A change, before anyone has looked at who uses it. */
export interface SchemaChange extends Omit<Change, 'operations'> {
  /** The coordinate that an operation must use for the change to matter to it. */
  affects: string;
}

export function toChange(
  code: string,
  grade: Grade,
  { coordinate, place }: Declaration,
  message: string,
): SchemaChange {
  return { id: `${code} ${coordinate}`, code, grade, coordinate, message, places: [place], affects: coordinate };
}
