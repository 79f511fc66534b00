import { type Runtime, type SettingsOf, setting } from '@backline/service';
import type { fetchSettings } from '../fetch/settings.ts';
import type { identitySettings } from '../identity/settings.ts';

export const subscriptionSettings = {
  MAX_SUBSCRIPTIONS: setting.integer(1).default(50_000),
  MAX_SUBSCRIPTIONS_PER_ADDRESS: setting.integer(1).default(5000),
  SUBSCRIBER_BUFFER_BYTES: setting.integer(1).default(1024 * 1024),
  SUBSCRIBER_HEARTBEAT_MS: setting.integer(10, 600_000).default(15_000),
};

export type SubscriptionRuntime = Runtime<
  SettingsOf<typeof subscriptionSettings & typeof fetchSettings & typeof identitySettings>
>;
