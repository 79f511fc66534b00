import { setImmediate as nextTurn } from 'node:timers/promises';
import { createContext, Script } from 'node:vm';
import type { LoadedSupergraph } from '../apollo/load.ts';
import type { Planner, PlanOutcome } from '../apollo/planner.ts';
import { PlanThread } from './plan-thread.ts';

/** An operation with more selections goes straight to the thread. */
const LARGEST_INLINE_PLAN = 100;
/** Size does not always foretell time, so a small one that takes this long is stopped, and goes there too. */
const INLINE_MS = 80;
/** The least share of a core that a deadline allows for. */
const LEAST_SHARE = 1 / 25;

// Running a script is the only way in which Node can stop synchronous work at a deadline.
const sandbox = createContext({ work: undefined });
const runWork = new Script('work()');

/** Plans on this thread. Undefined if that is stopped after `timeoutMs`. */
export function planWithin(planner: Planner, operation: string, timeoutMs: number): PlanOutcome | undefined {
  sandbox.work = () => planner.plan(operation);
  try {
    return runWork.runInContext(sandbox, { timeout: timeoutMs });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
    throw error;
  } finally {
    sandbox.work = undefined;
  }
}

/** Chooses where an operation is planned, so that none holds up other clients for long. */
export class Planning {
  readonly #planner: Planner;
  readonly #thread: PlanThread;

  constructor({ sdl, planner }: LoadedSupergraph, deadlineMs: number) {
    this.#planner = planner;
    this.#thread = new PlanThread(sdl, deadlineMs);
  }

  /** `size` is the number of selections. */
  plan(operation: string, size: number): PlanOutcome | Promise<PlanOutcome> {
    if (size > LARGEST_INLINE_PLAN) return this.#thread.plan(operation);
    const before = process.threadCpuUsage();
    const outcome = planWithin(this.#planner, operation, INLINE_MS);
    if (outcome) return outcome;
    const { user, system } = process.threadCpuUsage(before);
    return this.#tryAgain(operation, (user + system) / 1000 / INLINE_MS);
  }

  /** The planner's code may have been cold, or the machine busy, where starting a thread would only make things worse. */
  async #tryAgain(operation: string, shareOfCore: number): Promise<PlanOutcome> {
    await nextTurn();
    const timeoutMs = Math.round(INLINE_MS / Math.min(1, Math.max(shareOfCore, LEAST_SHARE)));
    return planWithin(this.#planner, operation, timeoutMs) ?? this.#thread.plan(operation);
  }

  stop(): Promise<void> {
    return this.#thread.stop();
  }
}
