import { hash } from 'node:crypto';
import { StartupError, toError } from '@backline/service';
import { buildApiSchema } from '../apollo/api-schema.ts';
import type { Supergraph } from '../apollo/load.ts';
import { Refusal } from '../core/errors.ts';
import { tooSlow } from './errors.ts';
import type { Job, Jobs, SharedSupergraph } from './plan-worker.ts';
import { type Limits, limitSettings } from './settings.ts';
import { Thread } from './thread.ts';

/** How long one job may keep others waiting. Nearly all take a few milliseconds. */
const TURN_MS = 500;
const MOST_SLOW_JOBS = 64;

const planning = new Thread<Job>({ worker: 'plan-worker', heapMb: 512 });
/** Takes the rare job that outlasts its turn. It holds a second planner, so it is kept only while it has work. */
const overflow = new Thread<Job>({ worker: 'plan-worker', heapMb: 192, idleMs: 10_000 });
/** @apollo/gateway takes 40 MB, and is needed only to load a supergraph. */
const loading = new Thread<string>({ worker: 'load-worker', heapMb: 1024, idleMs: 5000 });
/** Each client's latest job. A client has one in the queue at a time, so many from one cannot starve the others. */
const turns = new Map<string, Promise<unknown>>();
const shared = new WeakMap<Supergraph, SharedSupergraph>();

function inTurn(clientId: string, job: Job): Promise<unknown> {
  const run = (): Promise<unknown> => planning.run(job);
  const turn = (turns.get(clientId)?.then(run, run) ?? run()).finally(() => {
    if (turns.get(clientId) === turn) turns.delete(clientId);
  });
  turns.set(clientId, turn);
  return turn;
}

function inSharedMemory(text: string): Uint8Array {
  const bytes = new Uint8Array(new SharedArrayBuffer(Buffer.byteLength(text)));
  new TextEncoder().encodeInto(text, bytes);
  return bytes;
}

function share(supergraph: Supergraph): SharedSupergraph {
  const { sdl, apiSdl } = supergraph;
  const known = shared.get(supergraph) ?? {
    id: hash('sha256', sdl),
    sdl: inSharedMemory(sdl),
    apiSdl: inSharedMemory(apiSdl),
  };
  shared.set(supergraph, known);
  return known;
}

function jobOf(supergraph: Supergraph, settings: Limits, name: keyof Jobs, given: unknown[]): Job {
  // The settings hold secrets too, which a thread has no use for.
  const limits = Object.fromEntries(
    Object.keys(limitSettings).map((key) => [key, settings[key as keyof Limits]]),
  ) as Limits;
  return { supergraph: share(supergraph), limits, name, given, timeoutMs: limits.MAX_PLANNING_MS };
}

/** Rejects with a `Refusal` if the job takes too long, or too many slow ones are waiting. */
export async function onThread<Name extends keyof Jobs>(
  { supergraph, limits }: { supergraph: Supergraph; limits: Limits },
  clientId: string,
  name: Name,
  ...given: Parameters<Jobs[Name]>
): Promise<ReturnType<Jobs[Name]>> {
  const job = jobOf(supergraph, limits, name, given);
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

/** Loads a supergraph and readies its planner, holding up no client. Rejects with a `StartupError`. */
export async function loadOnThread(sdl: string, limits: Limits): Promise<Supergraph> {
  try {
    const loaded = (await loading.run(sdl)) as Omit<Supergraph, 'schema'> | undefined;
    if (!loaded) throw new Error('The supergraph cannot be loaded: it takes too much memory.');
    // At the start, the planner can have the memory that loading took.
    if (!planning.isRunning) await loading.stop();
    const supergraph = { ...loaded, schema: buildApiSchema(loaded.apiSdl) };
    await planning.run(jobOf(supergraph, limits, 'prepare', []));
    return supergraph;
  } catch (error) {
    throw new StartupError(toError(error).message, { cause: error });
  }
}
