import { parentPort, workerData } from 'node:worker_threads';
import { buildSchema, type GraphQLSchema, parse } from 'graphql';
import { detachText } from '../apollo/graphql-js.ts';
import { Planner } from '../apollo/planner.ts';
import type { Job, ThreadData } from './thread.ts';
import { checkRules } from './validation.ts';

const { supergraphSdl, apiSdl, limits }: ThreadData = workerData;
const planner = new Planner(supergraphSdl);
let schema: GraphQLSchema | undefined;

function validate(text: string): unknown {
  const document = parse(text);
  detachText(document);
  schema ??= buildSchema(apiSdl);
  return checkRules(schema, document, limits);
}

parentPort?.on('message', ({ kind, text }: Job) => {
  parentPort?.postMessage(kind === 'plan' ? planner.plan(text) : validate(text));
});
parentPort?.postMessage('ready');
