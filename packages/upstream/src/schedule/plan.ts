import type { Budget } from '../budget/budget.ts';
import { type Charge, Tally, UNTAGGED } from '../budget/window.ts';
import { RANK } from '../priority.ts';
import { type Bid, bidsFor } from './bids.ts';
import type { Demand } from './demand.ts';

/** Its request has something to show already. */
const OPTIONAL_WAIT_MS = 1500;
const LONGEST_QUEUE = 1000;

export interface WaitingCall {
  demand: Demand;
  weight: number;
  followUps: number;
  /** A retry or a follow-up: calls have been spent on it already. */
  isUnderWay: boolean;
  queuedAt: number;
  /** The end of its read's own time. */
  deadline: number;
}

export interface WaitLimits {
  /** For room in the budget. */
  maxWaitMs: number;
  /** For a pause to end. It is shorter, as the upstream may well throttle the next call too. */
  maxPauseMs: number;
  /** In all. */
  maxQueueMs: number;
}

export interface Conditions extends WaitLimits {
  budget: Budget;
  concurrency: number;
  inFlight: number;
  /** How long a call has lately taken. */
  callMs: number;
  /** Follow-ups that are yet to be asked for. */
  reserved: readonly Charge[];
}

export interface Place<Call> {
  call: Call;
  bid: Bid;
  /** When the budget will have room for it. */
  roomAt: number;
  /** When it is expected to start, and when that would be too late. */
  startAt: number;
  latestAt: number;
}

export interface Plan<Call> {
  /** In the order in which they go. */
  kept: Place<Call>[];
  refused: Place<Call>[];
}

const payerOf = ({ charges }: Bid): string => charges[0]?.client ?? UNTAGGED;
const urgencyOf = ({ priority, isPatient }: Bid): number => 2 * RANK[priority] + Number(isPatient);

/** By priority. Within one, work under way is finished first, and then clients take turns, the least served first. */
function inOrder<Call extends WaitingCall>(calls: Iterable<Call>, budget: Budget): { call: Call; bids: Bid[] }[] {
  const spent = (bid: Bid): number => budget.spentThisMinute(payerOf(bid));
  const queued = new Tally();
  const ranked = [...calls].flatMap((call) => {
    const bids = bidsFor(call.weight, call.demand()).sort((a, b) => urgencyOf(a) - urgencyOf(b) || spent(a) - spent(b));
    const [best] = bids;
    if (!best) return [];
    const round = call.isUnderWay ? -1 : spent(best) + queued.of(payerOf(best));
    queued.add(payerOf(best), call.weight);
    return { call, bids, urgency: urgencyOf(best), round };
  });
  return ranked.sort((a, b) => a.urgency - b.urgency || a.round - b.round);
}

function withFollowUps([first, ...rest]: readonly Charge[], followUps: number): Charge[] {
  return first ? [{ ...first, weight: first.weight + followUps }, ...rest] : [];
}

/** Works out when each waiting call would start, and so which of them cannot finish in time. */
export function plan<Call extends WaitingCall>(calls: Iterable<Call>, conditions: Conditions): Plan<Call> {
  const { budget, concurrency, inFlight, callMs, maxWaitMs, maxPauseMs, maxQueueMs, reserved } = conditions;
  const now = budget.clock.now();
  // Deadlines are by the machine's clock.
  const skewMs = now - Date.now();
  const result: Plan<Call> = { kept: [], refused: [] };
  const ahead = new Tally();
  for (const { client, weight } of reserved) ahead.add(client, weight);
  let callsAhead = ahead.total;

  function placeOf(call: Call, bid: Bid): Place<Call> {
    const roomAt = budget.roomAt(bid.priority, withFollowUps(bid.charges, call.followUps), ahead);
    const bySpacing = Math.max(now, budget.nextTurnAt) + callsAhead * budget.spacingMs;
    const byConcurrency = now + Math.max(Math.floor((inFlight + callsAhead) / concurrency) - 1, 0) * callMs;
    const restMs = callMs + call.followUps * Math.max(callMs, budget.spacingMs);
    const queueMs = bid.priority === 'optional' ? Math.min(OPTIONAL_WAIT_MS, maxQueueMs) : maxQueueMs;
    const latestAt = Math.min(
      Math.min(call.deadline, bid.deadline - restMs) + skewMs,
      bid.isPatient ? Infinity : call.queuedAt + queueMs,
    );
    return { call, bid, roomAt, startAt: Math.max(roomAt, bySpacing, byConcurrency), latestAt };
  }

  function isInTime({ bid, roomAt, startAt, latestAt }: Place<Call>): boolean {
    const canGoNow = startAt <= now && inFlight + result.kept.length < concurrency;
    if (canGoNow) return bid.deadline + skewMs > now;
    const isBudgetLate = !bid.isPatient && (roomAt > now + maxWaitMs || budget.pausedUntil > now + maxPauseMs);
    return !isBudgetLate && startAt <= latestAt && result.kept.length < LONGEST_QUEUE;
  }

  for (const { call, bids } of inOrder(calls, budget)) {
    const places = bids.map((bid) => placeOf(call, bid)).sort((a, b) => a.startAt - b.startAt);
    const place = places.find(isInTime);
    if (!place) {
      result.refused.push(...places.slice(0, 1));
      continue;
    }
    result.kept.push(place);
    // It may be minutes before a patient call has room, and others pass it meanwhile.
    if (place.bid.isPatient) continue;
    for (const { client, weight } of withFollowUps(place.bid.charges, call.followUps)) ahead.add(client, weight);
    if (place.roomAt <= now) callsAhead += 1 + call.followUps;
  }
  return result;
}
