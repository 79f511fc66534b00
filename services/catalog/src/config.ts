import { type Runtime, type SettingsOf, setting } from '@backline/service';
import { upstreamSettings } from '@backline/upstream';
import { z } from 'zod';

const country = (rule: string): z.ZodString =>
  setting
    .text()
    .regex(/^[a-z]{2}$/i, rule)
    .toUpperCase();

export const settings = {
  ...upstreamSettings,
  ITUNES_URL: setting.url().default('https://itunes.apple.com'),
  ITUNES_COUNTRY: country('must be a two-letter country code, such as US').default('US'),
  ITUNES_COUNTRIES: setting
    .list()
    .pipe(z.array(country('must be two-letter country codes, such as JP,GB')))
    .default([]),
  ITUNES_RATE_PER_MINUTE: setting.integer(1).default(20),
  APPLE_CHARTS_URL: setting.url().default('https://rss.marketingtools.apple.com'),
  APPLE_CHARTS_RATE_PER_MINUTE: setting.integer(1).default(20),
  CATALOG_STORE_ITEMS: setting.integer(1).default(1_000_000),
};

export type CatalogRuntime = Runtime<SettingsOf<typeof settings>>;
