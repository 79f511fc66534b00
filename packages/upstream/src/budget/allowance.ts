import { HOUR } from '../durations.ts';
import type { Priority } from '../priority.ts';
import { type Charge, type SlidingWindow, type Tally, UNTAGGED } from './window.ts';

/** Fractions of a limit, beyond which a priority leaves the rest to those above it. */
interface Ceilings {
  /** Of all calls. */
  total: number;
  /** Of the calls in a minute by all but the heaviest client. A crowd foretells more essential calls; one client does not. */
  crowd: number;
  /** Of a client's share, so that its own essential calls still find room. */
  own: number;
}

const CEILINGS: Record<Priority, Ceilings> = {
  essential: { total: 1, crowd: 1, own: 1 },
  optional: { total: 0.95, crowd: 0.3, own: 0.75 },
  background: { total: 0.75, crowd: 0.25, own: 0.7 },
};

interface Allocation extends Charge {
  priority: Priority;
  /** The weight of the whole call, of which this client may pay only some. */
  totalWeight: number;
}

interface Usage {
  total: number;
  own: number;
  heaviest: number;
}

function watchesCrowd({ lengthMs }: SlidingWindow, { priority }: Allocation): boolean {
  return priority !== 'essential' && lengthMs < HOUR;
}

/**
 * A client may have its share of what the others have left. So one alone gets most of the budget, and however many
 * take all they can, the next still finds some.
 */
function fits(window: SlidingWindow, share: number, wanted: Allocation, usage: Usage): boolean {
  const { limit } = window;
  const ceilings = CEILINGS[wanted.priority];
  const total = usage.total + Math.min(wanted.totalWeight, limit);
  const own = usage.own + wanted.weight;
  if (usage.total > 0 && total > Math.ceil(limit * ceilings.total)) return false;
  const isCrowded = total - Math.max(own, usage.heaviest) > Math.ceil(limit * ceilings.crowd);
  if (isCrowded && watchesCrowd(window, wanted)) return false;
  // Otherwise a batch that outweighs a share could never go.
  if (usage.own === 0) return true;
  const ownShare = wanted.client === UNTAGGED ? 1 : share;
  return own <= Math.ceil(ownShare * Math.min(limit - (usage.total - usage.own), limit * ceilings.own));
}

/** When the window will admit the call after the calls `ahead` of it, if nothing else is spent: 0 if it does now. */
export function admittedAt(
  window: SlidingWindow,
  share: number,
  wanted: Allocation,
  ahead: Tally,
  now: number,
): number {
  const { tally } = window;
  const heaviest = watchesCrowd(window, wanted) ? tally.heaviest() : undefined;
  const usage = {
    total: tally.total + ahead.total,
    own: tally.of(wanted.client) + ahead.of(wanted.client),
    heaviest: tally.of(heaviest) + ahead.of(heaviest),
  };
  if (fits(window, share, wanted, usage)) return 0;
  for (const { at, client, weight } of window.log) {
    usage.total -= weight;
    if (client === wanted.client) usage.own -= weight;
    if (client === heaviest) usage.heaviest -= weight;
    if (fits(window, share, wanted, usage)) return at + window.lengthMs;
  }
  return now + window.lengthMs;
}
