import { type Runtime, type SettingsOf, setting } from '@backline/service';
import { normalizeEmail } from './domain/email-address.ts';

export const settings = {
  DATABASE_URL: setting.url(['postgres', 'postgresql']),
  DATABASE_POOL_SIZE: setting.integer(1).default(10),
  DATABASE_TIMEOUT_MS: setting.integer(1).default(5000),
  JWT_SECRET: setting.secret(),
  CATALOG_SUBGRAPH_URL: setting.url(),
  APP_URL: setting.url().optional(),
  SMTP_URL: setting.url(['smtp', 'smtps']).optional(),
  MAIL_FROM: setting.text().optional(),
  ADMIN_EMAILS: setting
    .list()
    .refine((addresses) => addresses.every(normalizeEmail), 'must be email addresses, separated by commas')
    .transform((addresses) => addresses.flatMap((address) => normalizeEmail(address) ?? []))
    .default([]),
};

export type CommunityRuntime = Runtime<SettingsOf<typeof settings>>;
