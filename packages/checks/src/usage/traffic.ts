import { type DocumentNode, parse } from 'graphql';
import type { ClientUsage, Usage } from '../report/report.ts';
import type { Graph } from '../schema/subgraph.ts';
import { ALL } from './mentions.ts';
import { indexUsers, type UsersOf } from './users.ts';

/** How often one version of one client sent an operation. */
export interface Use {
  client: string;
  version: string;
  requests: number;
  lastUsedAt: string;
}

/** An operation that a registry knows from usage reports, or from its safelist. */
export interface ClientOperation {
  /** A `field` stands for the operations that used one field, and that there was no room to keep. */
  kind: 'reported' | 'safelisted' | 'field';
  id: string;
  name: string;
  /** A signature, a safelisted text, or `Type.field`. */
  text: string;
  uses: Use[];
}

export interface Traffic {
  /** Such as "the last 7 days". */
  period: string;
  /** Whether any request was reported in that time. */
  hasUsage: boolean;
  operations: ClientOperation[];
}

const NAMES_KEPT = 5;

export const requestsIn = (uses: readonly Use[]): number => uses.reduce((sum, { requests }) => sum + requests, 0);
const lastOf = (uses: readonly Use[]): string =>
  uses
    .map(({ lastUsedAt }) => lastUsedAt)
    .sort()
    .at(-1) ?? '';
const busiestFirst = (a: { requests: number }, b: { requests: number }): number => b.requests - a.requests;

function contentOf({ kind, text }: ClientOperation): DocumentNode | string[] {
  return kind === 'field' ? [`${text}.${ALL}`] : parse(text, { noLocation: true });
}

export function indexTraffic(graph: Graph, { operations }: Traffic): UsersOf<ClientOperation> {
  return indexUsers(graph, operations, contentOf);
}

function summariseClient(name: string, uses: (Use & { operation: ClientOperation })[]): ClientUsage {
  const all = [...Map.groupBy(uses, ({ operation }) => operation)]
    .map(([operation, own]) => ({ operation, requests: requestsIn(own), lastUsedAt: lastOf(own) }))
    .sort(busiestFirst);
  // One request may be counted under several fields, so the busiest field stands for them all.
  const field = all.find(({ operation }) => operation.kind === 'field');
  const operations = all.filter((one) => one.operation.kind !== 'field' || one === field);
  return {
    name,
    versions: [...new Set(uses.toSorted(busiestFirst).flatMap(({ version }) => version || []))].slice(0, NAMES_KEPT),
    requests: operations.reduce((sum, { requests }) => sum + requests, 0),
    lastUsedAt: lastOf(uses),
    operationCount: operations.length,
    operations: operations
      .slice(0, NAMES_KEPT)
      .map(({ operation: { id, name }, requests, lastUsedAt }) => ({ id, name, requests, lastUsedAt })),
  };
}

export function summarise(operations: readonly ClientOperation[]): Usage {
  const uses = operations.flatMap((operation) => operation.uses.map((use) => ({ operation, ...use })));
  const safelisted = operations.filter(({ kind }) => kind === 'safelisted');
  return {
    clients: [...Map.groupBy(uses, ({ client }) => client)]
      .map(([name, own]) => summariseClient(name, own))
      .sort(busiestFirst),
    safelistedCount: safelisted.length,
    safelisted: safelisted.slice(0, NAMES_KEPT).map(({ name }) => name),
  };
}
