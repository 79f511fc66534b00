import { type Runtime, type SettingsOf, setting } from '@backline/service';
import { identitySettings } from './identity/settings.ts';
import { subscriptionSettings } from './subscriptions/settings.ts';

export const MEGABYTE = 1024 * 1024;

export const limitSettings = {
  MAX_BODY_BYTES: setting.integer(1).default(MEGABYTE),
  MAX_TOKENS: setting.integer(1).default(15_000),
  MAX_DEPTH: setting.integer(1).default(15),
  MAX_INTROSPECTION_DEPTH: setting.integer(1).default(20),
  MAX_FRAGMENT_DEPTH: setting.integer(1).default(50),
  MAX_ALIASES: setting.integer(0).default(50),
  MAX_SELECTIONS: setting.integer(1).default(2000),
  MAX_FIELD_REPEATS: setting.integer(1).default(100),
  MAX_COST: setting.integer(1).default(20_000),
  INTROSPECTION: setting.flag().default(true),
};

export const settings = {
  ...limitSettings,
  ...identitySettings,
  ...subscriptionSettings,

  SUPERGRAPH: setting.text().optional(),
  SUPERGRAPH_POLL_MS: setting.integer(10).optional(),
  APOLLO_KEY: setting.secret().optional(),
  APOLLO_GRAPH_REF: setting.text().optional(),
  APOLLO_UPLINK_URL: setting.url().optional(),

  VIEWER_SUBGRAPHS: setting.list().default(['community']),
  SUBGRAPH_TIMEOUT_MS: setting.integer(1, 600_000).default(15_000),
  SUBGRAPH_CONNECTIONS: setting.integer(1).default(256),

  MAX_CONCURRENT_REQUESTS: setting.integer(1).default(1000),
  MAX_EVENT_LOOP_DELAY_MS: setting.integer(0).default(1000),
  REQUEST_TIMEOUT_MS: setting.integer(1, 600_000).default(10_000),
  IDLE_TIMEOUT_MS: setting.integer(1, 3_600_000).default(65_000),
  SAFELIST: setting.text().optional(),

  REPLY_CACHE_MB: setting.integer(0).default(8),
  FETCH_CACHE_MB: setting.integer(0).default(8),
  OPERATION_CACHE_MB: setting.integer(1).default(8),
  PERSISTED_QUERY_CACHE_MB: setting.integer(1).default(2),
  MERGE_FETCHES: setting.flag().default(true),

  IDE: setting.flag().default(true),
  WEB_ROOT: setting.text().optional(),
  SAMPLE_DATA_ORIGIN: setting.url().optional(),
};

export type Limits = SettingsOf<typeof limitSettings>;
export type GatewayRuntime = Runtime<SettingsOf<typeof settings>>;
