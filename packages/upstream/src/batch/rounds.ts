import { currentScope } from '@backline/service';

/** A round leaves once no key has come for this long… */
const QUIET_MS = 5;
/** …or once its first key has waited this long. */
const LONGEST_GATHERING_MS = 100;
/** About what a call takes, so a lone client's next round never waits for it. */
const SHORTEST_GAP_MS = 150;
const LONGEST_GAP_MS = 600;
/** The first of a burst of requests often leaves alone. The rest follow once they have been quiet for this long. */
const BURST_QUIET_MS = 20;
/** Below this fraction of the budget a round stays open longer, by up to `LONGEST_LINGER_MS` as the rest goes. */
const LOW_BUDGET = 0.5;
const LONGEST_LINGER_MS = 800;

/** With nothing left there is no call to share, and a refusal should not be kept waiting. */
function lingerMs(budgetLeft: number): number {
  return budgetLeft > 0 ? Math.max(1 - budgetLeft / LOW_BUDGET, 0) * LONGEST_LINGER_MS : 0;
}

/**
 * Decides when batches leave. While many clients keep asking, rounds grow further apart, and so fuller. The second
 * round of a burst leaves ahead of its turn, and the third still counts from that turn, so hurrying adds no calls.
 */
export class Rounds {
  readonly #budgetLeft: () => number;
  readonly #requests = new Set<string | undefined>();
  #dispatches: (() => void)[] = [];
  #timer: NodeJS.Timeout | undefined;
  #openedAt = 0;
  /** When the last round left, or would have if it had waited for its turn. */
  #leftAt = -Infinity;
  #gapMs = SHORTEST_GAP_MS;
  #mayHurry = false;

  constructor(budgetLeft: () => number) {
    this.#budgetLeft = budgetLeft;
  }

  add(dispatch: () => void): void {
    if (this.#dispatches.length === 0) this.#openedAt = performance.now();
    this.#dispatches.push(dispatch);
  }

  keyArrived(): void {
    const now = performance.now();
    const afterQuiet = (quietMs: number): number => Math.min(now + quietMs, this.#openedAt + LONGEST_GATHERING_MS);
    const turn = Math.min(this.#leftAt + this.#gapMs, this.#mayHurry ? afterQuiet(BURST_QUIET_MS) : Infinity);
    this.#requests.add(currentScope()?.requestId);
    clearTimeout(this.#timer);
    const leaveAt = Math.max(afterQuiet(QUIET_MS), turn, this.#openedAt + lingerMs(this.#budgetLeft()), now);
    // The immediate lets requests that came while the process was busy join first.
    this.#timer = setTimeout(() => setImmediate(() => this.#leave()), leaveAt - now);
  }

  #leave(): void {
    if (this.#dispatches.length === 0) return;
    const turn = this.#leftAt + this.#gapMs;
    const isFollowing = this.#openedAt < turn;
    const isCrowded = isFollowing && this.#requests.size > 1;
    this.#mayHurry = !isFollowing;
    this.#gapMs = isCrowded ? Math.min(this.#gapMs * 2, LONGEST_GAP_MS) : SHORTEST_GAP_MS;
    this.#leftAt = Math.max(performance.now(), turn);
    this.#requests.clear();
    clearTimeout(this.#timer);
    for (const dispatch of this.#dispatches.splice(0)) dispatch();
  }
}
