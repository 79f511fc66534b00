import { setImmediate as nextTurn } from 'node:timers/promises';
import * as protobuf from '@apollo/usage-reporting-protobuf';
import { PublicError } from '@backline/service';
import { parse } from 'graphql';
import { addDuration, addHistogram, type Latency, noLatency } from './latency.ts';

const LONGEST_NAME = 128;
const LONGEST_SIGNATURE = 16_384;
const TURN_MS = 10;

export interface Counts extends Latency {
  requests: number;
  errors: number;
  cacheHits: number;
}

/** What one version of one client did with one operation. */
export interface Entry extends Counts {
  client: string;
  version: string;
  name: string;
  /** Undefined if it is too long to keep, or is not GraphQL. */
  signature: string | undefined;
  /** As `Type.field`. */
  fields(): string[];
}

export interface UsageReport {
  ref: string;
  endTime: Date;
  entries: Entry[];
}

type Trace = protobuf.ITrace;

/** Clients choose these, and PostgreSQL cannot store every character. */
export function tidyName(text: string | null | undefined): string {
  return (text ?? '').slice(0, LONGEST_NAME).toWellFormed().replaceAll('\0', '\uFFFD');
}

function keepable(signature: string): string | undefined {
  if (signature.length > LONGEST_SIGNATURE || signature.includes('\0') || !signature.isWellFormed()) return undefined;
  try {
    parse(signature, { noLocation: true });
    return signature;
  } catch {
    return undefined;
  }
}

function hasErrors(node: protobuf.Trace.INode | null | undefined): boolean {
  return Boolean(node?.error?.length || node?.child?.some(hasErrors));
}

function countsOfTrace({ clientName, clientVersion, durationNs, root, fullQueryCacheHit }: Trace) {
  const counts = { requests: 1, errors: Number(hasErrors(root)), cacheHits: Number(fullQueryCacheHit), ...noLatency() };
  addDuration(counts, Number(durationNs) / 1e6);
  return { ...counts, client: tidyName(clientName), version: tidyName(clientVersion) };
}

function countsOfStats({ context, queryLatencyStats: stats }: protobuf.IContextualizedStats) {
  const counts = {
    requests: Number(stats?.requestCount ?? 0),
    errors: Number(stats?.requestsWithErrorsCount ?? 0),
    cacheHits: Number(stats?.cacheHits ?? 0),
    ...noLatency(),
  };
  // The types allow for objects that only an encoder is given.
  for (const histogram of [stats?.latencyCount, stats?.cacheLatencyCount])
    addHistogram(counts, (histogram ?? []) as number[]);
  return { ...counts, client: tidyName(context?.clientName), version: tidyName(context?.clientVersion) };
}

function entriesOf(key: string, value: protobuf.ITracesAndStats, hasAllInStats: boolean): Entry[] {
  // A key that starts with two signs counts requests that were invalid, and so used nothing.
  if (key.startsWith('## ')) return [];
  const [, name = '-', text = ''] = /^# (.*)\n([\s\S]*)/.exec(key) ?? [];
  const operation = {
    name: name === '-' ? '' : tidyName(name),
    signature: keepable(text),
    fields: (): string[] =>
      Object.entries(value.referencedFieldsByType ?? {}).flatMap(
        ([type, { fieldNames }]) => fieldNames?.map((field) => `${type}.${field}`) ?? [],
      ),
  };
  const stats = (value.statsWithContext ?? []) as protobuf.IContextualizedStats[];
  const traces = hasAllInStats ? [] : ((value.trace ?? []) as Trace[]);
  return [...stats.map(countsOfStats), ...traces.map(countsOfTrace)]
    .filter(({ requests }) => requests > 0)
    .map((counts) => ({ ...counts, ...operation }));
}

function decode(bytes: Uint8Array): protobuf.Report {
  try {
    return protobuf.Report.decode(bytes);
  } catch {
    throw new PublicError(
      'BAD_USER_INPUT',
      "This is not a usage report: it cannot be read as Apollo's `Report` message.",
    );
  }
}

/** Reads Apollo's usage report, and lets polls be answered meanwhile. */
export async function readReport(bytes: Uint8Array): Promise<UsageReport> {
  const { header, endTime, tracesPerQuery, tracesPreAggregated } = decode(bytes);
  if (!header?.graphRef) throw new PublicError('BAD_USER_INPUT', 'This usage report has no graph ref in its header.');
  const entries: Entry[] = [];
  let turnEnd = 0;
  for (const [key, value] of Object.entries(tracesPerQuery)) {
    for (const entry of entriesOf(key, value, tracesPreAggregated)) entries.push(entry);
    if (performance.now() < turnEnd) continue;
    await nextTurn();
    turnEnd = performance.now() + TURN_MS;
  }
  // A clock that runs fast must not keep usage alive.
  const time = Math.min(Number(endTime?.seconds) * 1000 + (endTime?.nanos ?? 0) / 1e6 || Infinity, Date.now());
  return { ref: header.graphRef, endTime: new Date(Math.max(time, 0)), entries };
}
