import { once } from 'node:events';
import { extname, join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { PublicError } from '@backline/service';
import { tooSlow } from './errors.ts';
import { type Limits, limitSettings } from './settings.ts';

/** Beside this file, both among the sources and in the bundle. */
const WORKER_FILE = join(import.meta.dirname, `plan-worker${extname(import.meta.filename)}`);
/** A thread holds a second copy of the planner, so it is kept only while there is work for it. */
const IDLE_MS = 10_000;
const LONGEST_QUEUE = 64;

export interface Job {
  kind: 'validate' | 'plan';
  text: string;
}

export interface ThreadData {
  supergraphSdl: string;
  apiSdl: string;
  limits: Limits;
}

/** Validates and plans operations on another thread, one at a time. */
export class Thread {
  readonly #limits: Limits;
  readonly #schemas: () => Omit<ThreadData, 'limits'>;
  #worker: Worker | undefined;
  #idleTimer: NodeJS.Timeout | undefined;
  #last: Promise<unknown> = Promise.resolve();
  #queued = 0;

  constructor(settings: Limits, schemas: () => Omit<ThreadData, 'limits'>) {
    // The settings hold secrets too, which the thread has no use for.
    this.#limits = Object.fromEntries(Object.entries(settings).filter(([name]) => name in limitSettings)) as Limits;
    this.#schemas = schemas;
  }

  /** Rejects with a `PublicError` if the queue is full or the job takes too long. */
  async run<Result>(job: Job): Promise<Result> {
    if (this.#queued >= LONGEST_QUEUE) {
      const message = 'Too many large operations are waiting to be planned. Try again shortly.';
      throw new PublicError('OVERLOADED', message, { retryAfterSeconds: 1 });
    }
    clearTimeout(this.#idleTimer);
    this.#queued += 1;
    const outcome = this.#last.then(() => this.#ask<Result>(job));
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

  async #ask<Result>(job: Job): Promise<Result> {
    const worker = this.#worker ?? (await this.#start());
    const signal = AbortSignal.timeout(this.#limits.MAX_PLANNING_MS);
    worker.ref();
    worker.postMessage(job);
    try {
      const [outcome] = await once(worker, 'message', { signal });
      return outcome;
    } catch (error) {
      // On some operations the planner never ends, and takes all the memory that it can.
      const isEndless = signal.aborted || (error as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY';
      throw isEndless ? tooSlow(this.#limits) : error;
    } finally {
      worker.unref();
    }
  }

  async #start(): Promise<Worker> {
    const worker = new Worker(WORKER_FILE, {
      workerData: { ...this.#schemas(), limits: this.#limits } satisfies ThreadData,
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
