import { type Runtime, type SettingsOf, setting } from '@backline/service';
import { fetchSettings } from '../fetch/settings.ts';

export const capacitySettings = {
  MAX_CONCURRENT_REQUESTS: fetchSettings.MAX_CONCURRENT_REQUESTS,
  MAX_EVENT_LOOP_DELAY_MS: setting.integer(0).default(1000),
};

export type CapacityRuntime = Runtime<SettingsOf<typeof capacitySettings>>;
