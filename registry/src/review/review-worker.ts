import { parentPort, workerData } from 'node:worker_threads';
import * as checks from '@backline/checks';
import { StartupError, toError } from '@backline/service';
import { printSchema } from 'graphql';

const jobs = {
  review: (proposal: checks.Proposal, destination: checks.Destination) =>
    checks.review(proposal, { ...destination, environment: workerData }),
  lint: checks.lint,
  historyIn: checks.historyIn,
  clientSchema: (supergraph: string) => printSchema(checks.clientSchemaOf(supergraph)),
  inventory: checks.takeInventory,
  usageOf: (graph: checks.Graph, traffic: checks.Traffic, coordinate: string) =>
    checks.summarise(checks.indexTraffic(graph, traffic)(coordinate)),
};

export type Jobs = typeof jobs;
export type Reply = { result: unknown } | { refusal: string } | { error: Error };

async function run(name: keyof Jobs, parameters: unknown[]): Promise<Reply> {
  try {
    return { result: await Reflect.apply(jobs[name], undefined, parameters) };
  } catch (error) {
    if (error instanceof RangeError) return { refusal: 'This schema is nested too deeply to be read.' };
    return error instanceof StartupError ? { refusal: error.message } : { error: toError(error) };
  }
}

parentPort?.on('message', async ({ name, parameters }) => parentPort?.postMessage(await run(name, parameters)));
