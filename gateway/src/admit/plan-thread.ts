import { once } from 'node:events';
import { extname, join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { PublicError } from '@backline/service';
import type { PlanOutcome } from '../apollo/planner.ts';
import { tooComplex } from './errors.ts';

/** Beside this file, both among the sources and in the bundle. */
const WORKER_FILE = join(import.meta.dirname, `plan-worker${extname(import.meta.filename)}`);
/** A thread holds a second copy of the planner, so it is kept only while there is work for it. */
const IDLE_MS = 10_000;
const LONGEST_QUEUE = 64;

export function tooSlow(deadlineMs: number): PublicError {
  return tooComplex('The query takes too long to plan', 'MAX_PLANNING_MS', deadlineMs);
}

/** Plans operations on another thread, one at a time. */
export class PlanThread {
  readonly #sdl: string;
  readonly #deadlineMs: number;
  #worker: Worker | undefined;
  #idleTimer: NodeJS.Timeout | undefined;
  #last: Promise<unknown> = Promise.resolve();
  #queued = 0;

  constructor(sdl: string, deadlineMs: number) {
    this.#sdl = sdl;
    this.#deadlineMs = deadlineMs;
  }

  /** Rejects with a `PublicError` if the queue is full or the plan takes too long. */
  async plan(operation: string): Promise<PlanOutcome> {
    if (this.#queued >= LONGEST_QUEUE) {
      const message = 'Too many large operations are waiting to be planned. Try again shortly.';
      throw new PublicError('OVERLOADED', message, { retryAfterSeconds: 1 });
    }
    clearTimeout(this.#idleTimer);
    this.#queued += 1;
    const outcome = this.#last.then(() => this.#ask(operation));
    this.#last = outcome.catch(() => this.stop());
    try {
      return await outcome;
    } finally {
      this.#queued -= 1;
      if (this.#queued === 0) this.#idleTimer = setTimeout(() => this.stop(), IDLE_MS).unref();
    }
  }

  async stop(): Promise<void> {
    const worker = this.#worker;
    this.#worker = undefined;
    await worker?.terminate();
  }

  async #ask(operation: string): Promise<PlanOutcome> {
    const worker = this.#worker ?? (await this.#start());
    const signal = AbortSignal.timeout(this.#deadlineMs);
    worker.ref();
    worker.postMessage(operation);
    try {
      const [outcome] = await once(worker, 'message', { signal });
      return outcome;
    } catch (error) {
      // On some operations the planner never ends, and takes all the memory that it can.
      const isEndless = signal.aborted || (error as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY';
      throw isEndless ? tooSlow(this.#deadlineMs) : error;
    } finally {
      worker.unref();
    }
  }

  async #start(): Promise<Worker> {
    const worker = new Worker(WORKER_FILE, {
      workerData: this.#sdl,
      execArgv: [],
      resourceLimits: { maxYoungGenerationSizeMb: 8, maxOldGenerationSizeMb: 192 },
    });
    // `once` passes an error on to whoever waits. With nobody waiting, it must not end the process.
    worker.on('error', () => {});
    await once(worker, 'message');
    this.#worker = worker;
    return worker;
  }
}
