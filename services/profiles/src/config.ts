import { type Runtime, type SettingsOf, setting } from '@backline/service';
import { upstreamSettings } from '@backline/upstream';

export const settings = {
  ...upstreamSettings,
  WIKIDATA_URL: setting.url().default('https://www.wikidata.org'),
  WIKIPEDIA_URL: setting.url().default('https://en.wikipedia.org'),
  COMMONS_URL: setting.url().default('https://commons.wikimedia.org'),
  WIKIMEDIA_RATE_PER_MINUTE: setting.integer(1).optional(),
  LISTENBRAINZ_URL: setting.url().default('https://labs.api.listenbrainz.org'),
  LISTENBRAINZ_RATE_PER_MINUTE: setting.integer(1).default(60),
  LISTENBRAINZ_ALGORITHM: setting
    .text()
    .default('session_based_days_7500_session_300_contribution_5_threshold_10_limit_100_filter_True_skip_30'),
};

export type ProfilesRuntime = Runtime<SettingsOf<typeof settings>>;
