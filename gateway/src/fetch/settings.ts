import { type Runtime, type SettingsOf, setting } from '@backline/service';
import type { identitySettings } from '../identity/settings.ts';

export const fetchSettings = {
  SUBGRAPH_TIMEOUT_MS: setting.integer(1, 600_000).default(15_000),
  SUBGRAPH_CONNECTIONS: setting.integer(1).default(256),
  MAX_CONCURRENT_REQUESTS: setting.integer(1).default(1000),
  FETCH_CACHE_MB: setting.integer(0).default(24),
  MERGE_FETCHES: setting.flag().default(true),
  BATCH_FETCHES: setting.flag().default(true),
};

export type FetchRuntime = Runtime<SettingsOf<typeof fetchSettings & typeof identitySettings>>;
