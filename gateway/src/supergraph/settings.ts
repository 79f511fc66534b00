import { type Runtime, type SettingsOf, setting } from '@backline/service';
import { admissionSettings } from '../admit/settings.ts';
import { safelistSettings } from '../safelist/settings.ts';

/** What loading a supergraph and admitting its operations read. */
export const engineSettings = {
  ...admissionSettings,
  ...safelistSettings,

  SUPERGRAPH: setting.text().optional(),
  SUPERGRAPH_POLL_MS: setting.integer(10).optional(),
};

export type EngineRuntime = Runtime<SettingsOf<typeof engineSettings>>;
