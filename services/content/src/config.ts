import { type Runtime, type SettingsOf, setting } from '@backline/service';
import { upstreamSettings } from '@backline/upstream';

export const settings = {
  ...upstreamSettings,
  LRCLIB_URL: setting.url().default('https://lrclib.net'),
  // No fixed default, because LRCLIB allows more calls with `CONTACT`.
  LRCLIB_RATE_PER_MINUTE: setting.integer(1).optional(),
  LYRICS_OVH_URL: setting.url().default('https://api.lyrics.ovh'),
  LYRICS_OVH_RATE_PER_MINUTE: setting.integer(1).default(60),
  SONGSTERR_URL: setting.url().default('https://www.songsterr.com'),
  SONGSTERR_RATE_PER_MINUTE: setting.integer(1).default(60),
};

export type ContentRuntime = Runtime<SettingsOf<typeof settings>>;
