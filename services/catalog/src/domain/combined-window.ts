import { isKind, type Kind, type Rows, WIDEST_WINDOW } from '../models.ts';

/**
 * The kinds that a call for several may have cut short. How iTunes divides `limit` is unknown, so that is all of them
 * if the window is full, and otherwise any that has exactly an even share of it.
 */
export function crowdedKinds({ items, count }: Rows, kinds: readonly Kind[]): Kind[] {
  if (count >= WIDEST_WINDOW) return [...kinds];
  return kinds.filter((kind) => Math.abs(items.filter(isKind(kind)).length - WIDEST_WINDOW / kinds.length) < 1);
}

export function absentKinds({ items }: Rows, kinds: readonly Kind[]): Kind[] {
  return kinds.filter((kind) => !items.some(isKind(kind)));
}
