import { type Runtime, type SettingsOf, setting } from '@backline/service';
import { upstreamSettings } from '@backline/upstream';

export const settings = {
  ...upstreamSettings,
  BANDSINTOWN_URL: setting.url().default('https://rest.bandsintown.com'),
  BANDSINTOWN_APP_ID: setting.secret().optional(),
  BANDSINTOWN_RATE_PER_MINUTE: setting.integer(1).default(300),
  TICKETMASTER_URL: setting.url().default('https://app.ticketmaster.com'),
  TICKETMASTER_API_KEY: setting.secret().optional(),
  TICKETMASTER_RATE_PER_MINUTE: setting.integer(1).default(200),
  TICKETMASTER_RATE_PER_DAY: setting.integer(1).default(5000),
};

export type EventsRuntime = Runtime<SettingsOf<typeof settings>>;
