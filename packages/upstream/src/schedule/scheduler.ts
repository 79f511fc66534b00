import type { Budget } from '../budget/budget.ts';
import { Tally, UNTAGGED } from '../budget/window.ts';
import { Fault } from '../faults.ts';
import type { Priority } from '../priority.ts';
import { currentDemand, type Demand } from './demand.ts';
import { type Place, plan, type WaitingCall, type WaitLimits } from './plan.ts';
import { Reservations } from './reservations.ts';

/** How much the latest call counts in the estimate of how long one takes. */
const LATEST_CALL_WEIGHT = 0.2;

export interface SchedulerOptions extends WaitLimits {
  concurrency: number;
  overlapAfterMs: number | undefined;
}

export interface CallTerms {
  demand: Demand;
  weight: number;
  followUps: number;
  isRetry: boolean;
  deadline: number;
}

/** Ends a turn, saying whether the upstream gave a good answer. */
export type EndTurn = (isAnswered: boolean) => void;

interface Ticket extends WaitingCall {
  turn: PromiseWithResolvers<EndTurn>;
  hasWaited: boolean;
}

/** Decides which of one upstream's calls goes next, and refuses those that could not finish in time. */
export class Scheduler {
  readonly #budget: Budget;
  readonly #options: SchedulerOptions;
  readonly #queue = new Set<Ticket>();
  readonly #reservations: Reservations;
  #inFlight = 0;
  #callMs = 0;
  #lastStartAt = 0;
  #lastAnswerAt = 0;
  #timer: NodeJS.Timeout | undefined;
  #isRunning = false;
  #isPlanOld = false;
  #isClosed = false;

  constructor(budget: Budget, options: SchedulerOptions) {
    this.#budget = budget;
    this.#options = options;
    this.#reservations = new Reservations(budget.clock);
  }

  get waiting(): number {
    return this.#queue.size;
  }

  /** Resolves when the call may go, having been counted. Rejects, having spent nothing, when it may not. */
  turn({ isRetry, ...terms }: CallTerms): Promise<EndTurn> {
    const isUnderWay = isRetry || (terms.followUps === 0 && this.#reservations.redeem(terms.demand));
    const turn = Promise.withResolvers<EndTurn>();
    this.#queue.add({ ...terms, isUnderWay, queuedAt: this.#budget.clock.now(), turn, hasWaited: false });
    this.replan();
    return turn.promise;
  }

  /** Whether the budget has room now for one more call by the current client. */
  hasRoom(priority: Priority): boolean {
    const charges = [{ client: currentDemand()()[0]?.client ?? UNTAGGED, weight: 1 }];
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
      if (await this.#budget.spend(next.bid.charges)) this.#start(next);
      this.#isPlanOld = true;
    }
    this.#isRunning = false;
  }

  /** The call to start now. If there is none, it sets a timer for when that may change. */
  #next(): Place<Ticket> | undefined {
    clearTimeout(this.#timer);
    if (this.#isClosed) {
      for (const ticket of this.#queue) this.#refuse(ticket, new Fault('skipped', 'the service is stopping'));
    }
    if (this.#queue.size === 0) return undefined;
    const { kept, refused } = plan(this.#queue, {
      ...this.#options,
      budget: this.#budget,
      inFlight: this.#inFlight,
      callMs: this.#callMs,
      reserved: this.#reservations.current(),
    });
    for (const place of refused) this.#refuse(place.call, this.#faultFor(place));

    const now = this.#budget.clock.now();
    const turnAt = this.#nextTurnAt(kept, now);
    const next = turnAt <= now ? kept.find(({ roomAt }) => roomAt <= now) : undefined;
    if (next || kept.length === 0) return next;
    for (const { call } of kept) call.hasWaited = true;
    const wakeAt = Math.min(...kept.map(({ roomAt, latestAt }) => Math.min(Math.max(roomAt, turnAt), latestAt + 1)));
    // Room also comes when a reservation lapses, which no event marks.
    this.#timer = setTimeout(() => this.replan(), Math.min(wakeAt - now, 1000));
    return undefined;
  }

  #nextTurnAt(kept: readonly Place<Ticket>[], now: number): number {
    const { concurrency, overlapAfterMs = 0 } = this.#options;
    if (this.#inFlight >= concurrency) return Infinity;
    const overlapAt = this.#inFlight > 0 ? this.#lastStartAt + overlapAfterMs : 0;
    const canAllWait =
      overlapAt > now && kept.every(({ startAt, latestAt }) => latestAt - startAt > 2 * overlapAfterMs);
    return Math.max(this.#budget.nextTurnAt, canAllWait ? overlapAt : 0);
  }

  #start({ call, bid }: Place<Ticket>): void {
    const startedAt = this.#budget.clock.now();
    const firstCallEnded = this.#reservations.hold(call.demand, bid.charges[0]?.client ?? UNTAGGED, call.followUps);
    this.#queue.delete(call);
    this.#inFlight++;
    this.#lastStartAt = startedAt;
    call.turn.resolve((isAnswered) => {
      this.#inFlight--;
      if (isAnswered) {
        this.#lastAnswerAt = this.#budget.clock.now();
        this.#callMs += (this.#lastAnswerAt - startedAt - this.#callMs) * LATEST_CALL_WEIGHT;
      }
      firstCallEnded(isAnswered);
      this.replan();
    });
  }

  #refuse(ticket: Ticket, fault: Fault): void {
    this.#queue.delete(ticket);
    ticket.turn.reject(fault);
  }

  #faultFor({ call, bid, roomAt, startAt }: Place<Ticket>): Fault {
    const now = this.#budget.clock.now();
    const { isPaused } = this.#budget;
    const isStalled =
      call.hasWaited && this.#inFlight >= this.#options.concurrency && this.#lastAnswerAt < call.queuedAt;
    if (isStalled && !isPaused && roomAt <= now) return new Fault('skipped', 'the calls before it have not ended');
    const reason = isPaused ? 'paused' : roomAt > now ? 'out of budget' : 'too many calls are waiting';
    const hasSeveralPayers = roomAt > now && bid.charges.length > 1;
    return new Fault('over-budget', reason, { retryAfterMs: startAt - now, hasSeveralPayers });
  }
}
