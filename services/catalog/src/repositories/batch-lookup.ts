import { toError } from '@backline/service';
import type { RowsById } from '../clients/itunes.ts';
import { type Rows, WIDEST_WINDOW } from '../models.ts';

/** Keeps a response to about 3 MB. */
export const ROWS_PER_CALL = 2000;

export interface Group extends Rows {
  /** The response may have ended before this id's rows did. */
  mayBeCut: boolean;
}

/** An id's rows; null if iTunes has none; undefined if it refused this form of call. */
export type Outcome = Group | null | undefined;

/**
 * Looks up the children of several ids. No recording shows a response of over 200 rows, so a long one may be cut. The
 * ids that it left out are asked for again, for as long as each response answers some. `riders` are asked for once, and
 * their outcomes follow the others': undefined for one that was left out.
 */
export async function lookUpGroups(
  ids: readonly string[],
  lookUp: (ids: readonly string[]) => Promise<RowsById | undefined>,
  riders: readonly string[] = [],
): Promise<(Outcome | Error)[]> {
  const asked = [...ids, ...riders];
  const groups = await lookUp(asked);
  if (!groups) return asked.map(() => undefined);
  const missing = ids.filter((id) => !groups.has(id));
  const answered = asked.filter((id) => groups.has(id)).length;
  if (answered === 0) return asked.map(() => null);

  const isLong = groups.values().reduce((total, { count }) => total + count, 0) >= WIDEST_WINDOW;
  const suspect = asked.length > 1 && (isLong || answered < asked.length) ? [...groups.keys()].at(-1) : undefined;
  const later =
    missing.length > 0 ? await lookUpGroups(missing, lookUp).catch((error) => missing.map(() => toError(error))) : [];
  return asked.map((id) => {
    const rows = groups.get(id);
    return rows ? { ...rows, mayBeCut: id === suspect } : later[missing.indexOf(id)];
  });
}
