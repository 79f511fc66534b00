import { type Runtime, type SettingsOf, setting } from '@backline/service';
import { limitSettings } from '../admit/settings.ts';
import { safelistSettings } from '../safelist/settings.ts';

/** What loading a supergraph and admitting its operations read. */
export const engineSettings = {
  ...limitSettings,
  ...safelistSettings,

  SUPERGRAPH: setting.text().optional(),
  SUPERGRAPH_POLL_MS: setting.integer(10).optional(),

  OPERATION_CACHE_MB: setting.integer(1).default(8),
  PERSISTED_QUERY_CACHE_MB: setting.integer(1).default(2),
};

export type EngineRuntime = Runtime<SettingsOf<typeof engineSettings>>;
