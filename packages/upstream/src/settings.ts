import { type Runtime, type SettingsOf, setting } from '@backline/service';

/** What every service that calls an upstream reads. Spread it into the service's own settings. */
export const upstreamSettings = {
  UPSTREAM_TIMEOUT_MS: setting.integer(1, 600_000).optional(),
  UPSTREAM_COOLDOWN_MS: setting.integer(1, 600_000).default(5000),
  UPSTREAM_CACHE_MB: setting.integer(1).default(128),
  UPSTREAM_CACHING: setting.flag().default(true),
  UPSTREAM_BATCHING: setting.flag().default(true),
};

export type UpstreamRuntime = Runtime<SettingsOf<typeof upstreamSettings>>;
