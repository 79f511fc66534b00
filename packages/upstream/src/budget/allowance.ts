import { HOUR, SECOND } from '../durations.ts';
import type { Priority } from '../priority.ts';
import { type Charge, type SlidingWindow, type Tally, UNTAGGED } from './window.ts';

/** What a priority leaves to those above it. */
interface Ceilings {
  /** Its fraction of all calls. */
  total: number;
  /** Its fraction of a client's share, so that the client's own essential calls still find room. */
  own: number;
  /** By how many standard deviations the essential calls to come may exceed their forecast, and still find room. */
  deviations?: number;
}

const CEILINGS: Record<Priority, Ceilings> = {
  essential: { total: 1, own: 1 },
  optional: { total: 0.95, own: 0.75, deviations: 2 },
  background: { total: 0.75, own: 0.7, deviations: 4 },
};

/** Two visitors in one second are not yet sixty a minute. */
const SHORTEST_SAMPLE_MS = 20 * SECOND;

/** Those who have needed no essential call so far may yet. */
const WEIGHT_OF_OPTIONAL = 0.2;
const SMALLEST_CROWD = 2;

/** One client's part in a call. */
interface Wanted extends Charge {
  share: number;
  priority: Priority;
  /** The weight of the whole call. */
  totalWeight: number;
}

/**
 * A client may have its share of what the others have left. So one alone gets most of the budget, and however many
 * take all they can, the next still finds some.
 */
function fits({ limit }: SlidingWindow, wanted: Wanted, spent: { total: number; own: number }): boolean {
  const ceilings = CEILINGS[wanted.priority];
  if (spent.total > 0 && spent.total + Math.min(wanted.totalWeight, limit) > Math.ceil(limit * ceilings.total))
    return false;
  // Otherwise a batch that outweighs a share could never go.
  if (spent.own === 0) return true;
  const share = wanted.client === UNTAGGED ? 1 : wanted.share;
  return (
    spent.own + wanted.weight <= Math.ceil(share * Math.min(limit - (spent.total - spent.own), limit * ceilings.own))
  );
}

/**
 * Whether essential calls, arriving at random and at their recent rate, will find room all through the coming minute,
 * as the calls already made leave the window. A crowd foretells more of them; its heaviest client does not.
 */
function sparesEssentialCalls(
  window: SlidingWindow,
  wanted: Wanted,
  ahead: Tally,
  now: number,
  maxWaitMs: number,
): boolean {
  const { limit, lengthMs, log, tally, essential } = window;
  const { deviations } = CEILINGS[wanted.priority];
  if (deviations === undefined || lengthMs >= HOUR) return true;
  const heaviest = tally.heaviest();
  const byOthers = (calls: Tally): number => calls.total - calls.of(heaviest);
  const crowd = byOthers(essential) + (byOthers(tally) - byOthers(essential)) * WEIGHT_OF_OPTIONAL;
  if (crowd < SMALLEST_CROWD) return true;
  const rate = crowd / Math.max(now - (log[0]?.at ?? now), SHORTEST_SAMPLE_MS);
  const neededUntilExpiry = (spentAt: number): number => {
    const expected = rate * Math.max(spentAt + lengthMs - maxWaitMs - now, 0);
    return expected + deviations * Math.sqrt(expected);
  };
  const most = neededUntilExpiry(now);
  let free = limit - tally.total - ahead.total - wanted.totalWeight;
  for (const { at, weight } of log) {
    if (free >= most || free < neededUntilExpiry(at)) break;
    free += weight;
  }
  return free >= most;
}

/**
 * When the window will admit the call after the calls `ahead` of it, if nothing else is spent: 0 if it does now.
 * `maxWaitMs` is how long an essential call would wait for room.
 */
export function admittedAt(
  window: SlidingWindow,
  wanted: Wanted,
  ahead: Tally,
  now: number,
  maxWaitMs: number,
): number {
  const { tally, log, lengthMs } = window;
  if (!sparesEssentialCalls(window, wanted, ahead, now, maxWaitMs)) return now + lengthMs;
  const spent = { total: tally.total + ahead.total, own: tally.of(wanted.client) + ahead.of(wanted.client) };
  if (fits(window, wanted, spent)) return 0;
  for (const { at, client, weight } of log) {
    spent.total -= weight;
    if (client === wanted.client) spent.own -= weight;
    if (fits(window, wanted, spent)) return at + lengthMs;
  }
  return now + lengthMs;
}
