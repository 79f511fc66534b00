import { type Runtime, type SettingsOf, setting } from '@backline/service';

export const registrySettings = {
  APOLLO_KEY: setting.secret().optional(),
  APOLLO_GRAPH_REF: setting.text().optional(),
  APOLLO_UPLINK_URL: setting.url().optional(),
  APOLLO_USAGE_REPORTING_INGRESS_URL: setting.url().optional(),
  UPLINK_COPY_DIR: setting.text().default('.backline/uplink'),
};

export type RegistryRuntime = Runtime<SettingsOf<typeof registrySettings>>;
