import type { UpstreamName } from './faults.ts';

/** How one upstream wants to be treated. */
export interface UpstreamPolicy extends UpstreamName {
  /** Caches and budgets are shared only among processes that call the same addresses, which keeps sample data apart. */
  baseUrl: string;
  /** The upstream's other hosts, which reads may name. They share its budget. */
  otherBaseUrls?: readonly string[] | undefined;
  ratePerMinute: number;
  ratePerHour?: number | undefined;
  /** It is also paced, so that a busy morning leaves some for the evening. */
  ratePerDay?: number | undefined;
  /** The deadline of one read from its first call, retries included, unless `UPSTREAM_TIMEOUT_MS` is set. */
  timeoutMs: number;
  /** The longest that a read waits for room in the budget. The default is half of its timeout. */
  maxWaitMs?: number | undefined;
  concurrency: number;
  /** The least time between the starts of two calls. */
  spacingMs?: number | undefined;
  /** Calls go one after another. They overlap only when the last has run this long, or the queue would be late. */
  overlapAfterMs?: number | undefined;
  /** Further tries after a transient fault. The default is 2. */
  retries?: number;
  /** The default is 4 MB. */
  maxReplyBytes?: number;
  /** Keeps its caches in PostgreSQL too, if `DATABASE_URL` is set. */
  isDurable?: boolean | undefined;
}
