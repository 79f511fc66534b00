import { type Runtime, type SettingsOf, setting } from '@backline/service';
import { upstreamSettings } from '@backline/upstream';

export const settings = {
  ...upstreamSettings,
  // The hosts have no fixed defaults, because a key moves them to Open-Meteo's commercial ones.
  OPEN_METEO_URL: setting.url().optional(),
  OPEN_METEO_ARCHIVE_URL: setting.url().optional(),
  OPEN_METEO_GEOCODING_URL: setting.url().optional(),
  OPEN_METEO_API_KEY: setting.secret().optional(),
  OPEN_METEO_RATE_PER_MINUTE: setting.integer(1).default(600),
  // These have no fixed defaults either, because a key lifts them.
  OPEN_METEO_RATE_PER_HOUR: setting.integer(1).optional(),
  OPEN_METEO_RATE_PER_DAY: setting.integer(1).optional(),
};

export type WeatherSettings = SettingsOf<typeof settings>;
export type WeatherRuntime = Runtime<WeatherSettings>;
