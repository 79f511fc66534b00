import type { Version } from '@backline/checks/report';
import { badInput } from '@backline/service';
import type { Submission, Submitted } from '../domain/publisher.ts';
import type { Action, GitContext } from '../store/tables.ts';
import { parseOperation } from './arguments.ts';
import type { Context } from './context.ts';
import type { Resolvers } from './endpoint.ts';

interface StepInput {
  subgraph: string;
  action: Action;
  sdl?: string | null;
  url?: string | null;
  file?: string | null;
  ifLive?: string | null;
}

interface PublishInput {
  ref: string;
  steps: StepInput[];
  dryRun: boolean;
  force: boolean;
  git?: GitContext | null;
  operations: { name: string; file: string; line?: number | null; body: string }[];
  approvals: { change: string; reason: string }[];
}

interface ImportInput {
  ref: string;
  subgraphs: { name: string; versions: Version[] }[];
}

function toStep({ subgraph: name, action, sdl, url, file, ifLive }: StepInput): Submission['steps'][number] {
  if (action === 'ROLLBACK' || action === 'REMOVE')
    return { kind: action === 'REMOVE' ? 'remove' : 'rollback', name, ifLive };
  if (action !== 'PUBLISH' || typeof sdl !== 'string')
    throw badInput('steps', 'must each roll back, remove, or publish an `sdl`');
  return { kind: 'publish', name, sdl, url: url ?? undefined, file: file ?? undefined, ifLive };
}

function timeOf(given: unknown): string | undefined {
  if (given === undefined || given === null) return undefined;
  if (typeof given === 'string' && /^\d{4}-/.test(given) && !Number.isNaN(Date.parse(given)))
    return new Date(given).toISOString();
  throw badInput('subgraphs', 'has a time that is not in RFC 3339 form');
}

function withTimes(version: Version): Version {
  return (
    version && { ...version, publishedAt: timeOf(version.publishedAt), rolledBackToAt: timeOf(version.rolledBackToAt) }
  );
}

export const publishing: Resolvers<Context> = {
  Mutation: {
    publish: (_root, { steps, operations, approvals, ...given }: PublishInput, { key, publisher }) =>
      publisher.submit({
        ...given,
        key,
        steps: steps.map(toStep),
        operations: operations.map((one) => ({
          name: one.name,
          file: one.file,
          line: one.line ?? undefined,
          document: parseOperation(one),
        })),
        approvals: new Map(approvals.map(({ change, reason }) => [change, reason])),
      }),
    importHistory: (_root, { ref, subgraphs }: ImportInput, { key, publisher }) =>
      publisher.import(key, ref, new Map(subgraphs.map(({ name, versions }) => [name, versions.map(withTimes)]))),
  },
  Outcome: { result: ({ result }: Submitted) => result.toUpperCase() },
};
