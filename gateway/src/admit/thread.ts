import { once } from 'node:events';
import { extname, join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { StartupError, toError } from '@backline/service';
import { buildSchema } from 'graphql';
import type { Supergraph } from '../apollo/load.ts';
import { Refusal } from '../core/errors.ts';
import { tooSlow } from './errors.ts';
import type { Job, Jobs, Reply } from './jobs.ts';
import { type Limits, limitSettings } from './settings.ts';

/** Beside this file, both among the sources and in the bundle. */
const WORKER_FILE = join(import.meta.dirname, `plan-worker${extname(import.meta.filename)}`);
/** How long one job may keep others waiting. Nearly all take a few milliseconds. */
const TURN_MS = 500;
const MOST_SLOW_JOBS = 64;
const DESCRIBING_MS = 600_000;

/** A worker thread that takes jobs one at a time. It starts when it is needed, and keeps no process alive. */
export class Thread {
  queued = 0;
  readonly #heapMb: number;
  readonly #idleMs: number | undefined;
  #worker: Worker | undefined;
  #idleTimer: NodeJS.Timeout | undefined;
  #last: Promise<unknown> = Promise.resolve();

  constructor(heapMb: number, idleMs?: number) {
    this.#heapMb = heapMb;
    this.#idleMs = idleMs;
  }

  /** Resolves to undefined if the job runs out of time or memory. */
  run(job: Job): Promise<unknown> {
    clearTimeout(this.#idleTimer);
    this.queued += 1;
    const result = this.#last.then(() => this.#ask(job));
    this.#last = result
      .catch(() => {})
      .then(() => {
        this.queued -= 1;
        if (this.queued === 0 && this.#idleMs) this.#idleTimer = setTimeout(() => this.#stop(), this.#idleMs).unref();
      });
    return result;
  }

  async #ask(job: Job): Promise<unknown> {
    this.#worker ??= this.#start();
    const worker = this.#worker;
    worker.postMessage(job);
    let reply: Reply;
    try {
      const replied = once(worker, 'message');
      worker.ref();
      [reply] = await replied;
    } catch (error) {
      // On some operations the planner never ends, and takes all the memory that it can.
      if ((error as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY') return undefined;
      throw error;
    } finally {
      worker.unref();
    }
    if ('error' in reply) throw reply.error;
    return reply.result;
  }

  #start(): Worker {
    const resourceLimits = { maxYoungGenerationSizeMb: 6, maxOldGenerationSizeMb: this.#heapMb };
    return new Worker(WORKER_FILE, { execArgv: [], resourceLimits }).once('error', () => this.#stop());
  }

  #stop(): void {
    void this.#worker?.terminate();
    this.#worker = undefined;
  }
}

const planning = new Thread(512);
/** Takes the rare job that outlasts its turn. It holds a second planner, so it is kept only while it has work. */
const overflow = new Thread(192, 10_000);
/** Each client's latest job. A client has one in the queue at a time, so many from one cannot starve the others. */
const turns = new Map<string, Promise<unknown>>();

function inTurn(clientId: string, job: Job): Promise<unknown> {
  const run = (): Promise<unknown> => planning.run(job);
  const turn = (turns.get(clientId)?.then(run, run) ?? run()).finally(() => {
    if (turns.get(clientId) === turn) turns.delete(clientId);
  });
  turns.set(clientId, turn);
  return turn;
}

/** The settings hold secrets too, which a thread has no use for. */
function limitsIn(settings: Limits): Limits {
  return Object.fromEntries(Object.keys(limitSettings).map((name) => [name, settings[name as keyof Limits]])) as Limits;
}

/** Rejects with a `Refusal` if the job takes too long, or too many slow ones are waiting. */
export async function onThread<Name extends keyof Jobs>(
  { supergraph: { sdl }, limits }: { supergraph: Supergraph; limits: Limits },
  clientId: string,
  name: Name,
  ...given: Parameters<Jobs[Name]>
): Promise<ReturnType<Jobs[Name]>> {
  const job = { sdl, limits: limitsIn(limits), name, given, timeoutMs: limits.MAX_PLANNING_MS };
  let result = await inTurn(clientId, { ...job, timeoutMs: Math.min(TURN_MS, job.timeoutMs) });
  if (result === undefined && job.timeoutMs > TURN_MS) {
    if (overflow.queued >= MOST_SLOW_JOBS) {
      const message = 'Too many large operations are waiting to be planned. Try again shortly.';
      throw new Refusal(503, 'OVERLOADED', message, { retryAfterSeconds: 1 });
    }
    result = await overflow.run(job);
  }
  if (result === undefined) throw tooSlow(limits);
  return result as ReturnType<Jobs[Name]>;
}

/** Apollo's libraries run on the thread alone, so loading holds up no client. Rejects with a `StartupError`. */
export async function loadOnThread(sdl: string, limits: Limits): Promise<Supergraph> {
  try {
    const job = { sdl, limits: limitsIn(limits), name: 'describe', given: [], timeoutMs: DESCRIBING_MS } satisfies Job;
    const described = (await planning.run(job)) as ReturnType<Jobs['describe']> | undefined;
    if (!described) throw new Error('The supergraph cannot be loaded: it takes too much memory.');
    const { apiSdl, ...facts } = described;
    return { ...facts, sdl, schema: buildSchema(apiSdl, { assumeValid: true, noLocation: true }) };
  } catch (error) {
    throw new StartupError(toError(error).message, { cause: error });
  }
}
