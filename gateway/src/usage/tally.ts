import { type IContextualizedStats, type IReportHeader, Report } from '@apollo/usage-reporting-protobuf';
import type { Signature } from '../core/operation.ts';

/** Apollo's histogram: each bucket is 1.1 times as wide as the one before, from a microsecond. */
const LAST_BUCKET = 383;
const BUCKET_GROWTH = Math.log(1.1);
const LONGEST_CLIENT_TEXT = 128;
const BYTES_PER_ROW = 400;

export interface Use {
  signature: Signature;
  client: { name: string; version: string };
  durationMs: number;
  hasErrors: boolean;
  isCached: boolean;
}

type Histogram = Map<number, number>;

/** One client's uses of one operation. */
interface Row {
  context: { clientName: string; clientVersion: string };
  requests: number;
  errors: number;
  cacheHits: number;
  latency: Histogram;
  cacheLatency: Histogram;
}

/** A negative entry stands for that many empty buckets. */
function encodeHistogram(histogram: Histogram): number[] {
  let next = 0;
  return [...histogram]
    .sort(([one], [other]) => one - other)
    .flatMap(([bucket, count]) => {
      const gap = bucket - next;
      next = bucket + 1;
      return gap === 0 ? [count] : [gap === 1 ? 0 : -gap, count];
    });
}

function statsOf({ context, requests, errors, cacheHits, latency, cacheLatency }: Row): IContextualizedStats {
  return {
    context,
    queryLatencyStats: {
      requestCount: requests,
      requestsWithErrorsCount: errors,
      requestsWithoutFieldInstrumentation: requests,
      cacheHits,
      latencyCount: encodeHistogram(latency),
      cacheLatencyCount: encodeHistogram(cacheLatency),
    },
  };
}

/** The counts for one report. */
export class Tally {
  /** About what it holds in memory, which is more than its report will take. */
  bytes = 0;
  requests = 0;
  readonly #operations = new Map<string, { signature: Signature; rows: Map<string, Row> }>();

  add({ signature, client, durationMs, hasErrors, isCached }: Use): void {
    const row = this.#rowOf(signature, client);
    const bucket = Math.min(Math.max(Math.ceil(Math.log(durationMs * 1000) / BUCKET_GROWTH), 0), LAST_BUCKET);
    const histogram = isCached ? row.cacheLatency : row.latency;
    histogram.set(bucket, (histogram.get(bucket) ?? 0) + 1);
    row.requests += 1;
    if (hasErrors) row.errors += 1;
    if (isCached) row.cacheHits += 1;
    this.requests += 1;
  }

  encode(header: IReportHeader): Uint8Array {
    const operations = [...this.#operations].map(([key, { signature, rows }]) => [
      key,
      { referencedFieldsByType: signature.fieldsByType, statsWithContext: [...rows.values()].map(statsOf) },
    ]);
    return Report.encode({
      header,
      endTime: { seconds: Math.floor(Date.now() / 1000) },
      operationCount: this.requests,
      tracesPreAggregated: true,
      tracesPerQuery: Object.fromEntries(operations),
    }).finish();
  }

  #rowOf(signature: Signature, client: Use['client']): Row {
    let operation = this.#operations.get(signature.key);
    if (!operation) {
      operation = { signature, rows: new Map() };
      this.#operations.set(signature.key, operation);
      // The referenced fields repeat the signature's names.
      this.bytes += signature.key.length * 3;
    }
    const clientName = client.name.slice(0, LONGEST_CLIENT_TEXT);
    const clientVersion = client.version.slice(0, LONGEST_CLIENT_TEXT);
    const key = `${clientName}\n${clientVersion}`;
    let row = operation.rows.get(key);
    if (!row) {
      const context = { clientName, clientVersion };
      row = { context, requests: 0, errors: 0, cacheHits: 0, latency: new Map(), cacheLatency: new Map() };
      operation.rows.set(key, row);
      this.bytes += BYTES_PER_ROW + key.length * 2;
    }
    return row;
  }
}
