import type { Runtime } from '../runtime.ts';
import { type SettingsOf, setting } from '../settings.ts';

export const databaseSettings = {
  DATABASE_URL: setting.url(['postgres', 'postgresql']).optional(),
  DATABASE_POOL_SIZE: setting.integer(1).default(10),
  DATABASE_TIMEOUT_MS: setting.integer(1).default(5000),
};

export type DatabaseRuntime = Runtime<Omit<SettingsOf<typeof databaseSettings>, 'DATABASE_URL'>>;
