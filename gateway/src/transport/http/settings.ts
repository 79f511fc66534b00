import { type Runtime, type SettingsOf, setting } from '@backline/service';
import { limitSettings } from '../../admit/settings.ts';

export const httpSettings = {
  MAX_BODY_BYTES: limitSettings.MAX_BODY_BYTES,
  MAX_BODY_VALUES: limitSettings.MAX_BODY_VALUES,
  REQUEST_TIMEOUT_MS: setting.integer(1, 600_000).default(10_000),
  IDLE_TIMEOUT_MS: setting.integer(1, 3_600_000).default(65_000),
  REPLY_CACHE_MB: setting.integer(0).default(8),
};

export type HttpRuntime = Runtime<SettingsOf<typeof httpSettings>>;
