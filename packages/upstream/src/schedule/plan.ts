import type { Budget } from '../budget/budget.ts';
import { type Charge, Tally } from '../budget/window.ts';
import { RANK } from '../priority.ts';
import type { Caller, Callers } from './callers.ts';

/** Its request has something to show already. */
const OPTIONAL_WAIT_MS = 1500;
const LONGEST_QUEUE = 1000;

export interface Call {
  callers: Callers;
  weight: number;
  followUps: number;
  /** A retry or a follow-up: calls have been spent on it already. */
  isUnderWay: boolean;
  queuedAt: number;
  hasWaited?: boolean;
  /** The end of its read's own time. */
  deadline: number;
}

/** When a call would go, and who would pay. */
export interface Turn {
  call: Call;
  caller: Caller;
  charges: Charge[];
  /** When the budget will have room for it. */
  roomAt: number;
  /** When it is expected to start, and when that would be too late. */
  startAt: number;
  latestAt: number;
}

export interface Limits {
  concurrency: number;
  overlapAfterMs: number | undefined;
  /** The longest wait for room in the budget. */
  maxWaitMs: number;
  /** For a pause to end. It is shorter, as the upstream may well throttle the next call too. */
  maxPauseMs: number;
  /** In all. */
  maxQueueMs: number;
}

const urgencyOf = ({ priority, isPatient }: Caller): number => 2 * RANK[priority] + Number(isPatient);

/** The most urgent of them, for as long as any is interested. */
function together(a: Caller, b: Caller): Caller {
  const urgent = urgencyOf(b) < urgencyOf(a) ? b : a;
  return { ...urgent, deadline: Math.max(a.deadline, b.deadline), isPatient: a.isPatient && b.isPatient };
}

/** Any one client can pay for a call that counts once. One that counts for each key is paid for by them all. */
function payersOf({ callers, weight }: Call): Caller[] {
  const groups = Map.groupBy(callers(), (caller) => weight > 1 || `${urgencyOf(caller)} ${caller.client}`);
  return [...groups.values()].map((group) => group.reduce(together));
}

/** In whole numbers that add up to `weight`. */
function divide(weight: number, callers: readonly Caller[]): Charge[] {
  let counted = 0;
  const paidSoFar = (): number => Math.round((weight * counted) / callers.length);
  return [...Map.groupBy(callers, ({ client }) => client)].flatMap(([client, own]) => {
    const before = paidSoFar();
    counted += own.length;
    return paidSoFar() > before ? { client, share: own[0]?.share, weight: paidSoFar() - before } : [];
  });
}

function withFollowUps([first, ...rest]: readonly Charge[], followUps: number): Charge[] {
  return first ? [{ ...first, weight: first.weight + followUps }, ...rest] : [];
}

/** By priority. Within one, work under way is finished first, and then clients take turns, the least served first. */
function inOrder(calls: Iterable<Call>, budget: Budget): { call: Call; payers: Caller[] }[] {
  const spent = ({ client }: Caller): number => budget.spentThisMinute(client);
  const queued = new Tally();
  const ranked = [...calls].flatMap((call) => {
    const payers = payersOf(call).sort((a, b) => urgencyOf(a) - urgencyOf(b) || spent(a) - spent(b));
    const [best] = payers;
    if (!best) return [];
    const round = call.isUnderWay ? -1 : spent(best) + queued.of(best.client);
    queued.add(best.client, call.weight);
    return { call, payers, urgency: urgencyOf(best), round };
  });
  return ranked.sort((a, b) => a.urgency - b.urgency || a.round - b.round);
}

/**
 * Works out when each waiting call would start, and so which cannot finish in time. `kept` is in the order in which
 * they go. `callMs` is how long a call has lately taken, and `held` is the follow-ups that are yet to be asked for.
 */
export function plan(
  calls: Iterable<Call>,
  budget: Budget,
  { concurrency, maxWaitMs, maxPauseMs, maxQueueMs }: Limits,
  { inFlight, callMs, held }: { inFlight: number; callMs: number; held: Iterable<Charge> },
): { kept: Turn[]; refused: Turn[] } {
  const now = budget.clock.now();
  // Deadlines are by the machine's clock.
  const skewMs = now - Date.now();
  const kept: Turn[] = [];
  const refused: Turn[] = [];
  const ahead = new Tally();
  for (const { client, weight } of held) ahead.add(client, weight);
  let callsAhead = ahead.total;

  function turnOf(call: Call, caller: Caller): Turn {
    const charges = divide(call.weight, call.weight > 1 ? call.callers() : [caller]);
    const roomAt = budget.roomAt(caller.priority, withFollowUps(charges, call.followUps), ahead);
    const bySpacing = Math.max(now, budget.nextTurnAt) + callsAhead * budget.spacingMs;
    const byConcurrency = now + Math.max(Math.floor((inFlight + callsAhead) / concurrency) - 1, 0) * callMs;
    const restMs = callMs + call.followUps * Math.max(callMs, budget.spacingMs);
    const queueMs = caller.priority === 'optional' ? Math.min(OPTIONAL_WAIT_MS, maxQueueMs) : maxQueueMs;
    const latestAt = Math.min(
      Math.min(call.deadline, caller.deadline - restMs) + skewMs,
      caller.isPatient ? Infinity : call.queuedAt + queueMs,
    );
    return { call, caller, charges, roomAt, startAt: Math.max(roomAt, bySpacing, byConcurrency), latestAt };
  }

  function isInTime({ caller, roomAt, startAt, latestAt }: Turn): boolean {
    const canGoNow = startAt <= now && inFlight + kept.length < concurrency;
    if (canGoNow) return caller.deadline + skewMs > now;
    const isBudgetLate = !caller.isPatient && (roomAt > now + maxWaitMs || budget.pausedUntil > now + maxPauseMs);
    return !isBudgetLate && startAt <= latestAt && kept.length < LONGEST_QUEUE;
  }

  for (const { call, payers } of inOrder(calls, budget)) {
    const turns = payers.map((payer) => turnOf(call, payer)).sort((a, b) => a.startAt - b.startAt);
    const turn = turns.find(isInTime);
    if (!turn) {
      refused.push(...turns.slice(0, 1));
      continue;
    }
    kept.push(turn);
    // It may be minutes before a patient call has room, and others pass it meanwhile.
    if (turn.caller.isPatient) continue;
    for (const { client, weight } of withFollowUps(turn.charges, call.followUps)) ahead.add(client, weight);
    if (turn.roomAt <= now) callsAhead += 1 + call.followUps;
  }
  return { kept, refused };
}
