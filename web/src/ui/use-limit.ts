import { useState } from 'react';
import { LARGEST_PAGE } from '../api/connections.ts';

/** By address, so that going back finds each list as long as it was. */
const lengths = new Map<string, number>();

export interface Limit {
  shown: number;
  /** One more than is shown, which tells whether there are more. */
  toFetch: number;
  most: number;
  hasGrown: boolean;
  grow(): void;
}

/** How much to show of a list that has a `limit` and no cursor. */
export function useLimit(name: string, step: number, most = LARGEST_PAGE): Limit {
  const key = `${location.pathname}${location.search} ${name}`;
  const [shown, setShown] = useState(() => lengths.get(key) ?? step);
  const grow = (): void => {
    // Doubling reaches the end of a long list in a few presses.
    const next = Math.min(Math.max(shown * 2, shown + 10), most);
    lengths.set(key, next);
    setShown(next);
  };
  return { shown, toFetch: Math.min(shown + 1, most), most, hasGrown: shown > step, grow };
}
