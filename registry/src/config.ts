import { type Runtime, type SettingsOf, setting } from '@backline/service';
import { databaseSettings } from '@backline/service/postgres';

export const settings = {
  ...databaseSettings,
  DATABASE_URL: setting.url(['postgres', 'postgresql']),
  REGISTRY_PORT: setting.port().optional(),
  REGISTRY_ADMIN_KEY: setting.secret(),
  REGISTRY_GATEWAY_KEY: setting.secret().optional(),
  REGISTRY_INITIAL_SUPERGRAPH: setting.text().optional(),
  APOLLO_GRAPH_REF: setting.text().optional(),
  REGISTRY_PUBLIC_URL: setting.url().optional(),
  REGISTRY_USAGE_DAYS: setting.integer(7, 366).default(30),
  REGISTRY_MAX_CLIENTS: setting.integer(1).default(200),
  REGISTRY_MAX_OPERATIONS: setting.integer(1).default(30_000),
};

export type RegistryRuntime = Runtime<SettingsOf<typeof settings>>;
