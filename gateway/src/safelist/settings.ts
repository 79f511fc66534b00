import { type Runtime, type SettingsOf, setting } from '@backline/service';
import { registrySettings } from '../registry/settings.ts';

export const safelistSettings = {
  ...registrySettings,
  SAFELIST: setting.text().optional(),
  SAFELIST_ONLY: setting.flag().optional(),
};

export type SafelistRuntime = Runtime<SettingsOf<typeof safelistSettings>>;
