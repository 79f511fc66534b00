/** Apollo's histograms have 384 buckets: the first ends at a microsecond, and each ends 1.1 times later than the last. */
const GROWTH = 1.1;
const APOLLO_BUCKETS = 384;
/** Ours join three of those each, from 0.1 ms to over a minute. */
const JOINED = 3;
const FIRST = 48;
export const LATENCY_BUCKETS = 48;

export interface Latency {
  totalMs: number;
  /** Requests in each of our buckets. */
  latency: number[];
}

const endOf = (apolloBucket: number): number => GROWTH ** apolloBucket / 1000;

export function noLatency(): Latency {
  return { totalMs: 0, latency: new Array(LATENCY_BUCKETS).fill(0) };
}

export function addDuration(sum: Latency, milliseconds: number, count = 1): void {
  const bucket = Math.ceil((Math.log(milliseconds * 1000) / Math.log(GROWTH) - FIRST) / JOINED);
  const bounded = Math.min(Math.max(bucket, 0), LATENCY_BUCKETS - 1);
  sum.latency[bounded] = (sum.latency[bounded] ?? 0) + count;
  sum.totalMs += milliseconds * count;
}

/** In Apollo's form, a negative entry stands for that many empty buckets. */
export function addHistogram(sum: Latency, entries: readonly number[]): void {
  let bucket = 0;
  for (const entry of entries) {
    if (bucket >= APOLLO_BUCKETS) return;
    if (entry > 0) addDuration(sum, endOf(bucket - 0.5), entry);
    bucket += entry < 0 ? -entry : 1;
  }
}

export function addLatency(sum: Latency, more: Latency): void {
  sum.totalMs += more.totalMs;
  sum.latency = sum.latency.map((count, bucket) => count + (more.latency[bucket] ?? 0));
}

const countOf = ({ latency }: Latency): number => latency.reduce((sum, count) => sum + count, 0);

export function meanOf(sum: Latency): number | undefined {
  return countOf(sum) > 0 ? sum.totalMs / countOf(sum) : undefined;
}

/** The time within which that share of the requests ended, if they are spread evenly in each bucket. */
export function percentileOf(sum: Latency, share: number): number | undefined {
  let rank = share * countOf(sum);
  for (const [bucket, count] of sum.latency.entries()) {
    if (count > 0 && rank <= count) return endOf(FIRST + JOINED * (bucket - 1 + rank / count));
    rank -= count;
  }
  return undefined;
}
