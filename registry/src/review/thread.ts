import { once } from 'node:events';
import { extname, join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { type Environment, PublicError } from '@backline/service';
import type { Jobs, Reply } from './review-worker.ts';

/** Beside this file in the source, and beside the bundle in a build. */
const WORKER_FILE = join(import.meta.dirname, `review-worker${extname(import.meta.filename)}`);
const LONGEST_JOB_MS = 120_000;
const HEAP_MB = 1024;

/** Composing and checking take seconds, so they run here, one job at a time, while the main thread answers polls. */
export class ReviewThread {
  readonly #environment: Environment;
  #worker: Worker | undefined;
  #last: Promise<unknown> = Promise.resolve();

  /** `environment` has the gateway's limits. */
  constructor(environment: Environment) {
    this.#environment = { ...environment };
    this.#worker = this.#start();
  }

  run<Name extends keyof Jobs>(
    name: Name,
    ...parameters: Parameters<Jobs[Name]>
  ): Promise<Awaited<ReturnType<Jobs[Name]>>> {
    const done = this.#last.then(() => this.#send({ name, parameters }));
    this.#last = done.catch(() => {});
    return done as Promise<Awaited<ReturnType<Jobs[Name]>>>;
  }

  async stop(): Promise<void> {
    const worker = this.#worker;
    this.#worker = undefined;
    await worker?.terminate();
  }

  #start(): Worker {
    const options = {
      workerData: this.#environment,
      execArgv: [],
      resourceLimits: { maxOldGenerationSizeMb: HEAP_MB },
    };
    const worker = new Worker(WORKER_FILE, options);
    // A job that is running is told of the error, and the next one gets a new thread.
    return worker.on('error', () => {
      if (this.#worker === worker) this.#worker = undefined;
    });
  }

  async #send(job: object): Promise<unknown> {
    this.#worker ??= this.#start();
    this.#worker.postMessage(job);
    const replied = once(this.#worker, 'message', { signal: AbortSignal.timeout(LONGEST_JOB_MS) }) as Promise<[Reply]>;
    const [reply] = await replied.catch(async (error: NodeJS.ErrnoException) => {
      await this.stop();
      if (error.code !== 'ABORT_ERR' && error.code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
      throw new PublicError(
        'BAD_USER_INPUT',
        'This schema takes more time or memory to check than the registry allows.',
      );
    });
    if ('result' in reply) return reply.result;
    throw 'refusal' in reply ? new PublicError('BAD_USER_INPUT', reply.refusal) : reply.error;
  }
}
