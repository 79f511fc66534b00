import type { Environment } from '@backline/service';
import { UPSTREAMS } from '@backline/simulator';

/** Lets a run count the calls that it needs, where the default budgets would refuse some of them. */
export const NO_BUDGETS: Environment = {
  ...Object.fromEntries(
    UPSTREAMS.flatMap((name) =>
      ['MINUTE', 'HOUR', 'DAY'].map((span) => [`${name.toUpperCase().replace('-', '_')}_RATE_PER_${span}`, '1000000']),
    ),
  ),
  RATE_LIMIT_PER_MINUTE: '0',
};

/** Lets a long queue of calls be measured, and not cut short. */
export const NO_DEADLINES: Environment = { UPSTREAM_TIMEOUT_MS: '120000', SUBGRAPH_TIMEOUT_MS: '180000' };

/** What a competent server does: a DataLoader for each request, which batches and deduplicates, and nothing shared. */
export const BASELINE: Environment = {
  UPSTREAM_CACHING: '0',
  UPSTREAM_BATCHING: '0',
  REPLY_CACHE_MB: '0',
  FETCH_CACHE_MB: '0',
  MERGE_FETCHES: '0',
  CLIENT_BUDGET_SHARE: '1',
};
