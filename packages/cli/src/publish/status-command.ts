import { createHash } from 'node:crypto';
import type { History, Version } from '@backline/checks/report';
import { readEnvironment, StartupError } from '@backline/service';
import { inColumns } from '../graph/columns.ts';
import { chooseLiveGraph, type LiveFlags } from './live-graph.ts';

interface StatusFlags extends LiveFlags {
  format: 'text' | 'json';
}

export interface Row {
  subgraph: string;
  /** 0 for the live version, and otherwise how many rollbacks lead to it. */
  rollbacks: number;
  /** The start of the SDL's SHA-256, or null while the subgraph is out of the graph. */
  schema: string | null;
  url: string | null;
  /** Null for a schema that came with the first copy, or that was published before times were kept. */
  publishedAt: string | null;
  rolledBackToAt: string | null;
}

function toRow(subgraph: string, version: Version, rollbacks: number): Row {
  const { sdl, url = null, publishedAt = null, rolledBackToAt = null } = version ?? {};
  const schema = sdl === undefined ? null : createHash('sha256').update(sdl).digest('hex').slice(0, 12);
  return { subgraph, rollbacks, schema, url, publishedAt, rolledBackToAt };
}

/** The live version of every subgraph, or every kept version of one. */
export function statusOf(history: History, name?: string): Row[] {
  if (name === undefined) return [...history].map(([subgraph, [live = null]]) => toRow(subgraph, live, 0));
  const versions = history.get(name);
  if (versions) return versions.map((version, rollbacks) => toRow(name, version, rollbacks));
  throw new StartupError(
    `The live supergraph has no subgraph named ${name}; it has ${[...history.keys()].join(', ')}.`,
  );
}

function asText(rows: readonly Row[]): string {
  return inColumns([
    ['Subgraph', 'Version', 'Schema', 'URL', 'Published'],
    ...rows.map(({ subgraph, rollbacks, schema, url, publishedAt, rolledBackToAt }) => [
      subgraph,
      rollbacks === 0 ? 'live' : `${rollbacks} back`,
      schema ?? 'not in the graph',
      url ?? '',
      schema
        ? `${publishedAt ?? 'time not recorded'}${rolledBackToAt ? `, rolled back to at ${rolledBackToAt}` : ''}`
        : '',
    ]),
  ]);
}

/** `backline status`. */
export async function status(name: string | undefined, flags: StatusFlags): Promise<void> {
  const live = chooseLiveGraph(flags, readEnvironment());
  const history = await live.history();
  if (history.size === 0) throw new StartupError(`Nothing has been published to ${live.name}.`);
  const rows = statusOf(history, name);
  console.log(flags.format === 'json' ? JSON.stringify(rows, null, 2) : asText(rows));
}
