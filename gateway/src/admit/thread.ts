import { once } from 'node:events';
import { flushCompileCache } from 'node:module';
import { extname, join } from 'node:path';
import { parentPort, Worker } from 'node:worker_threads';

type Reply = { result: unknown } | { error: Error };

interface ThreadOptions {
  /** A file beside this one, both among the sources and in the bundle, that calls `serve`. */
  worker: string;
  heapMb: number;
  /** How long it is kept with nothing to do. Without this, for good. */
  idleMs?: number;
}

/** A worker thread that takes jobs one at a time. It starts when it is needed, and keeps no process alive. */
export class Thread<Job> {
  queued = 0;
  readonly #options: ThreadOptions;
  #worker: Worker | undefined;
  #idleTimer: NodeJS.Timeout | undefined;
  #last: Promise<unknown> = Promise.resolve();

  constructor(options: ThreadOptions) {
    this.#options = options;
  }

  get isRunning(): boolean {
    return this.#worker !== undefined;
  }

  /** Resolves to undefined if the job runs out of memory. */
  async run(job: Job): Promise<unknown> {
    const { idleMs } = this.#options;
    clearTimeout(this.#idleTimer);
    this.queued += 1;
    try {
      return await this.#inTurn(() => this.#ask(job));
    } finally {
      this.queued -= 1;
      if (this.queued === 0 && idleMs) this.#idleTimer = setTimeout(() => this.stop(), idleMs).unref();
    }
  }

  /** Gives its memory back, once the jobs that are waiting have been done. */
  stop(): Promise<unknown> {
    return this.#inTurn(async () => {
      await this.#worker?.terminate();
      this.#worker = undefined;
    });
  }

  #inTurn(work: () => Promise<unknown>): Promise<unknown> {
    const result = this.#last.then(work);
    this.#last = result.catch(() => {});
    return result;
  }

  async #ask(job: Job): Promise<unknown> {
    this.#worker ??= this.#start();
    const worker = this.#worker;
    worker.postMessage(job);
    const replied = once(worker, 'message');
    worker.ref();
    try {
      const [reply] = (await replied) as [Reply];
      if ('error' in reply) throw reply.error;
      return reply.result;
    } catch (error) {
      // On some operations the planner never ends, and takes all the memory that it can.
      if ((error as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY') return undefined;
      throw error;
    } finally {
      worker.unref();
    }
  }

  #start(): Worker {
    const { worker, heapMb } = this.#options;
    const file = join(import.meta.dirname, worker + extname(import.meta.filename));
    const resourceLimits = { maxYoungGenerationSizeMb: 3, maxOldGenerationSizeMb: heapMb };
    return new Worker(file, { execArgv: [], resourceLimits }).once('error', () => {
      this.#worker = undefined;
    });
  }
}

/** A worker's side of a `Thread`. */
export function serve<Job>(run: (job: Job) => unknown): void {
  // A thread holds its own copy of the compile cache, which `keepHeapTight` does not free.
  flushCompileCache();
  parentPort?.on('message', async (job: Job) => {
    try {
      parentPort?.postMessage({ result: await run(job) } satisfies Reply);
    } catch (error) {
      // Only a plain error is sure to reach the other thread.
      const { message, stack } = error as Error;
      parentPort?.postMessage({ error: Object.assign(new Error(message), { stack }) } satisfies Reply);
    }
  });
}
