import { type Runtime, type SettingsOf, setting } from '@backline/service';
import { upstreamSettings } from '@backline/upstream';

export const settings = {
  ...upstreamSettings,
  WIKIDATA_URL: setting.url().default('https://www.wikidata.org'),
  WIKIPEDIA_URL: setting.url().default('https://en.wikipedia.org'),
  COMMONS_URL: setting.url().default('https://commons.wikimedia.org'),
  WIKIMEDIA_RATE_PER_MINUTE: setting.integer(1).optional(),
};

export type ProfilesRuntime = Runtime<SettingsOf<typeof settings>>;
