import { type Runtime, type SettingsOf, setting } from '@backline/service';
import { limitSettings } from '../admit/settings.ts';

/** What loading a supergraph and admitting its operations read. */
export const engineSettings = {
  ...limitSettings,

  SUPERGRAPH: setting.text().optional(),
  SUPERGRAPH_POLL_MS: setting.integer(10).optional(),
  APOLLO_KEY: setting.secret().optional(),
  APOLLO_GRAPH_REF: setting.text().optional(),
  APOLLO_UPLINK_URL: setting.url().optional(),

  SAFELIST: setting.text().optional(),
  OPERATION_CACHE_MB: setting.integer(1).default(8),
  PERSISTED_QUERY_CACHE_MB: setting.integer(1).default(2),
};

export type EngineRuntime = Runtime<SettingsOf<typeof engineSettings>>;
