import { type Runtime, type SettingsOf, setting } from '@backline/service';

export const identitySettings = {
  RATE_LIMIT_PER_MINUTE: setting.integer(0).default(600),
  TRUSTED_PROXIES: setting.list().default([]),
  JWT_SECRET: setting.secret().optional(),
  JWT_SECRET_PREVIOUS: setting.secret().optional(),
  CORS_ORIGINS: setting.list().default([]),
  APP_URL: setting.url().optional(),
};

export type IdentityRuntime = Runtime<SettingsOf<typeof identitySettings>>;
