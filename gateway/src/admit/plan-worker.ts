import { parentPort } from 'node:worker_threads';
import { LRUCache } from 'lru-cache';
import { loadSupergraph } from '../apollo/load.ts';
import { within } from './deadline.ts';
import { type Job, jobsFor, type Reply } from './jobs.ts';

/** The supergraph in use, and the one that is about to replace it. */
const loaded = new LRUCache<string, Awaited<ReturnType<typeof loadSupergraph>>>({
  max: 2,
  fetchMethod: loadSupergraph,
});

async function run({ sdl, limits, name, given, timeoutMs }: Job): Promise<Reply> {
  try {
    const { supergraph, planner } = await loaded.forceFetch(sdl);
    const job = jobsFor(supergraph, planner, limits)[name] as (...given: unknown[]) => unknown;
    return { result: within(timeoutMs, () => job(...given)) };
  } catch (error) {
    // Only a plain error is sure to reach the other thread.
    const { message, stack } = error as Error;
    return { error: Object.assign(new Error(message), { stack }) };
  }
}

parentPort?.on('message', async (job: Job) => parentPort?.postMessage(await run(job)));
