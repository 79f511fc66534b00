import { setImmediate as nextTurn } from 'node:timers/promises';
import { createContext, Script } from 'node:vm';
import { type GraphQLFormattedError, printSchema } from 'graphql';
import { countTokens } from '../apollo/graphql-js.ts';
import type { LoadedSupergraph } from '../apollo/load.ts';
import type { PlanOutcome } from '../apollo/planner.ts';
import type { ParsedRequest } from '../core/operation.ts';
import { tooSlow } from './errors.ts';
import type { Limits } from './settings.ts';
import { type Job, Thread } from './thread.ts';
import { checkRules } from './validation.ts';

/** Anything larger goes straight to the thread. */
const MOST_INLINE_SELECTIONS = 100;
const MOST_INLINE_TOKENS = 2000;
/** Size does not always foretell time, so smaller work that takes this long is stopped, and goes there too. */
const INLINE_MS = 80;
/** The least share of a core that this deadline allows for. */
const LEAST_SHARE = 1 / 25;

type Errors = readonly GraphQLFormattedError[];

/** The two parts of admission whose time can grow faster than the operation. Either may throw a `PublicError`. */
export interface SlowWork {
  validate(source: Pick<ParsedRequest, 'text' | 'document'>): Errors | Promise<Errors>;
  plan(operation: string, selections: number): PlanOutcome | Promise<PlanOutcome>;
}

// Running a script is the only way in which Node can stop synchronous work at a deadline.
const sandbox = createContext({ work: undefined });
const runWork = new Script('work()');

/** Undefined if `work` is stopped after `timeoutMs`. */
function within<Result>(timeoutMs: number, work: () => Result): Result | undefined {
  sandbox.work = work;
  try {
    return runWork.runInContext(sandbox, { timeout: timeoutMs });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
    throw error;
  } finally {
    sandbox.work = undefined;
  }
}

/** For a process that has no clients to hold up. */
export function onThisThread({ schema, planner }: LoadedSupergraph, limits: Limits): SlowWork {
  return {
    validate: ({ document }) => checkRules(schema, document, limits),
    plan(operation) {
      const outcome = within(limits.MAX_PLANNING_MS, () => planner.plan(operation));
      if (!outcome) throw tooSlow(limits);
      return outcome;
    },
  };
}

/** Does slow work here if it is quick, and otherwise on another thread, so that no operation holds up other clients. */
export class Offload implements SlowWork {
  readonly #supergraph: LoadedSupergraph;
  readonly #limits: Limits;
  readonly #thread: Thread;

  constructor(supergraph: LoadedSupergraph, limits: Limits) {
    this.#supergraph = supergraph;
    this.#limits = limits;
    this.#thread = new Thread(limits, () => ({
      supergraphSdl: supergraph.sdl,
      apiSdl: printSchema(supergraph.schema),
    }));
  }

  validate({ text, document }: Pick<ParsedRequest, 'text' | 'document'>): Errors | Promise<Errors> {
    const job: Job = { kind: 'validate', text };
    if (countTokens(document) > MOST_INLINE_TOKENS) return this.#thread.run(job);
    return this.#tryHere(job, () => checkRules(this.#supergraph.schema, document, this.#limits));
  }

  plan(operation: string, selections: number): PlanOutcome | Promise<PlanOutcome> {
    const job: Job = { kind: 'plan', text: operation };
    if (selections > MOST_INLINE_SELECTIONS) return this.#thread.run(job);
    return this.#tryHere(job, () => this.#supergraph.planner.plan(operation));
  }

  stop(): Promise<void> {
    return this.#thread.stop();
  }

  #tryHere<Result>(job: Job, work: () => Result): Result | Promise<Result> {
    const before = process.threadCpuUsage();
    const result = within(INLINE_MS, work);
    if (result) return result;
    // The code may have been cold, or the machine busy, where starting a thread would only make things worse.
    const { user, system } = process.threadCpuUsage(before);
    const shareOfCore = Math.min(1, Math.max(LEAST_SHARE, (user + system) / 1000 / INLINE_MS));
    return nextTurn().then(() => within(Math.round(INLINE_MS / shareOfCore), work) ?? this.#thread.run<Result>(job));
  }
}
