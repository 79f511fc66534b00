import type { Budget } from '../budget/budget.ts';
import { type Charge, Tally } from '../budget/window.ts';
import { SECOND } from '../durations.ts';
import { Fault } from '../faults.ts';
import type { Priority } from '../priority.ts';
import { type Callers, currentCallers } from './callers.ts';
import { type Call, type Limits, plan, type Turn } from './plan.ts';

/** How much the latest call counts in the estimate of how long one takes. */
const LATEST_CALL_WEIGHT = 0.2;
/** Time enough to look in a cache and gather a batch. */
const FOLLOW_UP_COMES_WITHIN_MS = SECOND;

/** Ends a turn, saying whether the upstream gave a good answer. */
type EndTurn = (isAnswered: boolean) => void;

/** Decides which of one upstream's calls goes next, and refuses those that could not finish in time. */
export class Scheduler {
  readonly #budget: Budget;
  readonly #limits: Limits;
  readonly #queue = new Map<Call, PromiseWithResolvers<EndTurn>>();
  /** Room for the follow-ups of calls that have started, and until when it is held: for ever, while the first runs. */
  readonly #held = new Map<Charge, number>();
  #inFlight = 0;
  #callMs = 0;
  #lastStartAt = 0;
  #lastAnswerAt = 0;
  #timer: NodeJS.Timeout | undefined;
  #isRunning = false;
  #isPlanOld = false;
  #isClosed = false;

  constructor(budget: Budget, limits: Limits) {
    this.#budget = budget;
    this.#limits = limits;
  }

  get waiting(): number {
    return this.#queue.size;
  }

  /** Resolves when the call may go, having been counted. Rejects, having spent nothing, when it may not. */
  turn(call: Omit<Call, 'queuedAt'>): Promise<EndTurn> {
    const isUnderWay = call.isUnderWay || (call.followUps === 0 && this.#takeHeldRoom(call.callers));
    const turn = Promise.withResolvers<EndTurn>();
    this.#queue.set({ ...call, isUnderWay, queuedAt: this.#budget.clock.now() }, turn);
    this.replan();
    return turn.promise;
  }

  /** Whether the budget has room now for one more call by the current client. */
  hasRoom(priority: Priority): boolean {
    const callers = currentCallers();
    const charges = callers()
      .slice(0, 1)
      .map((caller) => ({ ...caller, weight: 1 }));
    return !this.#budget.isPaused && this.#budget.roomAt(priority, charges, new Tally()) <= this.#budget.clock.now();
  }

  /** To be called when a waiting call may have become more urgent. */
  replan(): void {
    this.#isPlanOld = true;
    if (this.#isRunning) return;
    this.#isRunning = true;
    // Calls that are asked for together are planned together.
    queueMicrotask(() => void this.#run());
  }

  close(): void {
    this.#isClosed = true;
    this.replan();
  }

  async #run(): Promise<void> {
    while (this.#isPlanOld) {
      this.#isPlanOld = false;
      const next = this.#next();
      if (!next) continue;
      if (await this.#budget.spend(next.caller.priority, next.charges)) this.#start(next);
      this.#isPlanOld = true;
    }
    this.#isRunning = false;
  }

  /** The call to start now. If there is none, it sets a timer for when that may change. */
  #next(): Turn | undefined {
    clearTimeout(this.#timer);
    if (this.#isClosed) {
      for (const call of this.#queue.keys())
        this.#leaveQueue(call)?.reject(new Fault('skipped', 'the service is stopping'));
    }
    if (this.#queue.size === 0) return undefined;
    const state = { inFlight: this.#inFlight, callMs: this.#callMs, held: this.#stillHeld() };
    const { kept, refused } = plan(this.#queue.keys(), this.#budget, this.#limits, state);
    for (const turn of refused) this.#leaveQueue(turn.call)?.reject(this.#faultFor(turn));

    const now = this.#budget.clock.now();
    const turnAt = this.#nextTurnAt(kept, now);
    const next = turnAt <= now ? kept.find(({ roomAt }) => roomAt <= now) : undefined;
    if (next || kept.length === 0) return next;
    for (const { call } of kept) call.hasWaited = true;
    const wakeAt = Math.min(...kept.map(({ roomAt, latestAt }) => Math.min(Math.max(roomAt, turnAt), latestAt + 1)));
    // Room also comes when a follow-up is never asked for, which no event marks.
    this.#timer = setTimeout(() => this.replan(), Math.min(wakeAt - now, FOLLOW_UP_COMES_WITHIN_MS));
    return undefined;
  }

  #nextTurnAt(kept: readonly Turn[], now: number): number {
    const { concurrency, overlapAfterMs = 0 } = this.#limits;
    if (this.#inFlight >= concurrency) return Infinity;
    const overlapAt = this.#inFlight > 0 ? this.#lastStartAt + overlapAfterMs : 0;
    const canAllWait =
      overlapAt > now && kept.every(({ startAt, latestAt }) => latestAt - startAt > 2 * overlapAfterMs);
    return Math.max(this.#budget.nextTurnAt, canAllWait ? overlapAt : 0);
  }

  #start({ call, caller }: Turn): void {
    const startedAt = this.#budget.clock.now();
    const followUps = { client: caller.client, weight: call.followUps };
    this.#held.set(followUps, Infinity);
    this.#inFlight++;
    this.#lastStartAt = startedAt;
    this.#leaveQueue(call)?.resolve((isAnswered) => {
      const now = this.#budget.clock.now();
      this.#inFlight--;
      this.#held.set(followUps, isAnswered ? now + FOLLOW_UP_COMES_WITHIN_MS : 0);
      if (isAnswered) {
        this.#lastAnswerAt = now;
        this.#callMs += (now - startedAt - this.#callMs) * LATEST_CALL_WEIGHT;
      }
      this.replan();
    });
  }

  #leaveQueue(call: Call): PromiseWithResolvers<EndTurn> | undefined {
    const turn = this.#queue.get(call);
    this.#queue.delete(call);
    return turn;
  }

  #stillHeld(): Charge[] {
    const now = this.#budget.clock.now();
    for (const [charge, until] of this.#held) if (charge.weight === 0 || until < now) this.#held.delete(charge);
    return [...this.#held.keys()];
  }

  /** A client's next call after one that promised more is taken for its follow-up. */
  #takeHeldRoom(callers: Callers): boolean {
    const room = this.#stillHeld().find(
      (charge) => this.#held.get(charge) !== Infinity && callers().some(({ client }) => client === charge.client),
    );
    if (!room) return false;
    room.weight--;
    this.#held.set(room, this.#budget.clock.now() + FOLLOW_UP_COMES_WITHIN_MS);
    return true;
  }

  #faultFor({ call, charges, roomAt, startAt }: Turn): Fault {
    const now = this.#budget.clock.now();
    const { isPaused } = this.#budget;
    const isStalled =
      call.hasWaited && this.#inFlight >= this.#limits.concurrency && this.#lastAnswerAt < call.queuedAt;
    if (isStalled && !isPaused && roomAt <= now) return new Fault('skipped', 'the calls before it have not ended');
    const reason = isPaused ? 'paused' : roomAt > now ? 'out of budget' : 'too many calls are waiting';
    const hasSeveralPayers = roomAt > now && charges.length > 1;
    return new Fault('over-budget', reason, { retryAfterMs: startAt - now, hasSeveralPayers });
  }
}
