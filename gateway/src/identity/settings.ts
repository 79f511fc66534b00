import { type Runtime, type SettingsOf, setting } from '@backline/service';
import { oidcSettings } from '@backline/service/identity';

export const identitySettings = {
  RATE_LIMIT_PER_MINUTE: setting.integer(0).default(600),
  TRUSTED_PROXIES: setting.list().default([]),
  CORS_ORIGINS: setting.list().default([]),
  APP_URL: setting.url().optional(),
  FORWARD_HEADERS: setting.list().default([]),
  JWT_SECRET: setting.secret().optional(),
  JWT_SECRET_PREVIOUS: setting.secret().optional(),
  TOKEN_INTROSPECTION_URL: setting.url().optional(),
  ...oidcSettings,
  GATEWAY_SECRET: setting.secret().optional(),
  GATEWAY_SECRET_PREVIOUS: setting.secret().optional(),
  VIEWER_SUBGRAPHS: setting.list().default([]),
  SUBGRAPH_SECRET_RECIPIENTS: setting.list().optional(),
};

export type IdentityRuntime = Runtime<SettingsOf<typeof identitySettings>>;

/** The subgraph that keeps the accounts, if the settings leave no doubt. */
export function tokenIssuerOf({
  TOKEN_INTROSPECTION_URL,
  VIEWER_SUBGRAPHS,
}: IdentityRuntime['settings']): string | undefined {
  return TOKEN_INTROSPECTION_URL || VIEWER_SUBGRAPHS.length > 1 ? undefined : VIEWER_SUBGRAPHS[0];
}
