import type { DocumentNode } from 'graphql';
import type { Problem } from './problem.ts';
import type { OperationPlace, Report } from './report.ts';

/** An operation that some client sends, with the fragments that it spreads. */
export interface KnownOperation extends OperationPlace {
  document: DocumentNode;
}

export interface KnownOperations {
  operations: KnownOperation[];
  problems: Problem[];
}

/** Null stands for a time when the subgraph was not in the graph. */
export type Version = {
  url: string;
  sdl: string;
  publishedAt?: string | undefined;
  rolledBackToAt?: string | undefined;
} | null;

/** Each subgraph's versions: the live one, and then those that rollbacks would go back to. */
export type History = ReadonlyMap<string, readonly Version[]>;

export interface Published {
  /** Absent until the first publish. */
  supergraph: string | undefined;
  history: History;
}

/** What to do with one subgraph. With no `url` it keeps the one that it has. */
export type Step =
  | { kind: 'publish'; name: string; sdl: string; url?: string | undefined; file?: string | undefined }
  | { kind: 'rollback' | 'remove'; name: string };

/** Steps that are checked together, and all taken or none. */
export interface Proposal {
  steps: readonly Step[];
  known: KnownOperations;
  /** The reason for each approved break, by the change's id. */
  approvals: ReadonlyMap<string, string>;
  /** Lets a rollback break operations. */
  force?: boolean | undefined;
  dryRun?: boolean | undefined;
}

export interface Outcome {
  result: 'replaced' | 'unchanged' | 'refused' | 'rehearsed';
  report: Report;
}

/** What the gateways serve: a file, or a variant in a registry. Both publish by the rules of `review`. */
export interface LiveGraph {
  /** For messages. */
  name: string;
  history(): Promise<History>;
  publish(proposal: Proposal): Promise<Outcome>;
}

/** Rover's rule for naming a subgraph or a graph. */
export const NAME = /^[a-z][\w-]{0,63}$/i;

export function liveSubgraphs(history: History): { name: string; url: string; sdl: string; file: string }[] {
  return [...history].flatMap(([name, [live]]) =>
    live ? { name, url: live.url, sdl: live.sdl, file: `the published schema of ${name}` } : [],
  );
}
