import type { UpstreamName } from './faults.ts';

/** How one upstream wants to be treated. */
export interface UpstreamPolicy extends UpstreamName {
  /** Replicas share caches and budgets only if they call the same address, which keeps sample data apart. */
  baseUrl: string;
  ratePerMinute: number;
  /** The deadline of one read, retries included, unless `UPSTREAM_TIMEOUT_MS` is set. */
  timeoutMs: number;
  concurrency: number;
  /** The least time between the starts of two calls. */
  spacingMs?: number;
  /** Further tries after a transient fault. The default is 2. */
  retries?: number;
  /** The default is 4 MB. */
  maxReplyBytes?: number;
}
