import { hideFromLogs, type Runtime, type SettingsOf, setting } from '@backline/service';
import { databaseSettings } from '@backline/service/postgres';

/** Printable ASCII without brackets, as it goes between brackets in a header. */
const contact = setting
  .text()
  .regex(
    /^(?=[!-'*-~]+$)(https?:\/\/.+|.+@.+\..+)$/,
    'must be an email address or a URL, in ASCII and without brackets',
  );

/** As curl does, it takes `host:port` for an HTTP proxy. */
const proxy = setting
  .text()
  .transform((text) => (text.includes('://') ? text : `http://${text}`))
  .refine((url) => /^(https?|socks5):/i.test(url) && URL.canParse(url), {
    error: 'must be a URL that starts with http://, https:// or socks5://',
    abort: true,
  })
  .transform((url) => {
    hideFromLogs(new URL(url).password);
    return url;
  });

export const proxySettings = {
  HTTPS_PROXY: proxy.optional(),
  HTTP_PROXY: proxy.optional(),
  NO_PROXY: setting.text().optional(),
};

/** What every service that calls an upstream reads. Spread it into the service's own settings. */
export const upstreamSettings = {
  ...databaseSettings,
  ...proxySettings,
  CONTACT: contact.optional(),
  CLIENT_BUDGET_SHARE: setting.fraction().default(0.75),
  UPSTREAM_TIMEOUT_MS: setting.integer(1, 600_000).optional(),
  UPSTREAM_COOLDOWN_MS: setting.integer(1, 600_000).default(5000),
  UPSTREAM_CACHE_MB: setting.integer(1).default(128),
  UPSTREAM_STORE_MB: setting.integer(1).default(256),
  UPSTREAM_CACHING: setting.flag().default(true),
  UPSTREAM_BATCHING: setting.flag().default(true),
};

export type UpstreamRuntime = Runtime<SettingsOf<typeof upstreamSettings>>;
