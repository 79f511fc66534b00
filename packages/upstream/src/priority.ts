/**
 * - `essential`: without this call there is no answer.
 * - `optional`: a stale or partial answer is at hand.
 * - `background`: nobody is waiting, as with a refresh.
 */
export type Priority = 'essential' | 'optional' | 'background';

/** The most urgent has the lowest. */
export const RANK: Record<Priority, number> = { essential: 0, optional: 1, background: 2 };
