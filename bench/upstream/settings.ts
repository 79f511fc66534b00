import type { Environment } from '@backline/service';
import { UPSTREAMS } from '@backline/simulator';

/** Lets a run count the calls that it needs, where the default budgets would refuse some of them. */
export const NO_BUDGETS: Environment = {
  ...Object.fromEntries(
    UPSTREAMS.map((name) => [`${name.toUpperCase().replace('-', '_')}_RATE_PER_MINUTE`, '1000000']),
  ),
  RATE_LIMIT_PER_MINUTE: '0',
};

/** The same code with nothing cached, merged or batched, not even within one request. Limits on concurrency stay. */
export const BASELINE: Environment = {
  ...NO_BUDGETS,
  UPSTREAM_CACHING: '0',
  UPSTREAM_BATCHING: '0',
  REPLY_CACHE_MB: '0',
  FETCH_CACHE_MB: '0',
  MERGE_FETCHES: '0',
  // Its queues of calls are long, and they are to be measured and not cut short.
  UPSTREAM_TIMEOUT_MS: '120000',
  SUBGRAPH_TIMEOUT_MS: '180000',
};
