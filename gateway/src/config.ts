import { type Runtime, type SettingsOf, setting } from '@backline/service';
import { fetchSettings } from './fetch/settings.ts';
import { identitySettings } from './identity/settings.ts';
import { pageSettings } from './pages/settings.ts';
import { capacitySettings } from './pipeline/settings.ts';
import { subscriptionSettings } from './subscriptions/settings.ts';
import { engineSettings } from './supergraph/settings.ts';
import { httpSettings } from './transport/http/settings.ts';

/** Each folder declares the settings that it reads. */
export const settings = {
  ...httpSettings,
  ...identitySettings,
  ...capacitySettings,
  ...engineSettings,
  ...fetchSettings,
  ...subscriptionSettings,
  ...pageSettings,
  // The one default that is about Backline's own graph, whose deployments rely on it.
  VIEWER_SUBGRAPHS: setting.list().default(['community']),
};

export type GatewayRuntime = Runtime<SettingsOf<typeof settings>>;
