import { setting } from '@backline/service';
import { oidcSettings } from '@backline/service/identity';
import { databaseSettings } from '@backline/service/postgres';
import { normalizeEmail } from './domain/email-address.ts';

/** Other subgraphs get a person's follows as one list, so no setting can raise this. */
export const MOST_FOLLOWS = 5000;

export const settings = {
  ...databaseSettings,
  ...oidcSettings,
  OIDC_CLIENT_ID: setting.text().optional(),
  OIDC_CLIENT_SECRET: setting.secret().optional(),
  DATABASE_URL: setting.url(['postgres', 'postgresql']),
  DATABASE_LISTEN_URL: setting.url(['postgres', 'postgresql']).optional(),
  JWT_SECRET: setting.secret(),
  JWT_SECRET_PREVIOUS: setting.secret().optional(),
  CATALOG_SUBGRAPH_URL: setting.url(),
  EVENTS_SUBGRAPH_URL: setting.url().optional(),
  APP_URL: setting.url().optional(),
  SMTP_URL: setting.url(['smtp', 'smtps']).optional(),
  MAIL_FROM: setting.text().optional(),
  ADMIN_EMAILS: setting
    .list()
    .refine((addresses) => addresses.every(normalizeEmail), 'must be email addresses, separated by commas')
    .transform((addresses) => addresses.flatMap((address) => normalizeEmail(address) ?? []))
    .default([]),
  PINS_PER_MINUTE: setting.integer(1).default(60),
  COMMENTS_PER_MINUTE: setting.integer(1).default(60),
  TAGS_PER_MINUTE: setting.integer(1).default(120),
  LIKES_PER_MINUTE: setting.integer(1).default(300),
  FOLLOWS_PER_MINUTE: setting.integer(1).default(300),
  PLAYLISTS_PER_MINUTE: setting.integer(1).default(60),
  LISTENS_PER_MINUTE: setting.integer(1).default(300),
  EDITS_PER_MINUTE: setting.integer(1).default(600),
  MAX_PINS_PER_PERSON: setting.integer(1).default(5000),
  MAX_COMMENTS_PER_PERSON: setting.integer(1).default(20_000),
  MAX_TAGS_PER_PERSON: setting.integer(1).default(20_000),
  MAX_LIKES_PER_PERSON: setting.integer(1).default(20_000),
  MAX_PLAYLISTS_PER_PERSON: setting.integer(1).default(1000),
  MAX_FOLLOWS_PER_PERSON: setting.integer(1, MOST_FOLLOWS).default(MOST_FOLLOWS),
};
