import { type SettingsOf, setting } from '@backline/service';
import { MEGABYTE } from '../core/byte-cache.ts';

export const limitSettings = {
  MAX_BODY_BYTES: setting.integer(1).default(MEGABYTE),
  MAX_BODY_VALUES: setting.integer(1).default(40_000),
  MAX_TOKENS: setting.integer(1).default(15_000),
  MAX_DEPTH: setting.integer(1).default(15),
  MAX_INTROSPECTION_DEPTH: setting.integer(1).default(20),
  MAX_INTROSPECTION_SIZE: setting.integer(1).default(60_000),
  MAX_FRAGMENT_DEPTH: setting.integer(1).default(50),
  MAX_ALIASES: setting.integer(0).default(50),
  MAX_SELECTIONS: setting.integer(1).default(2000),
  MAX_FIELD_REPEATS: setting.integer(1).default(100),
  MAX_DEFERS: setting.integer(0).default(20),
  MAX_COST: setting.integer(1).default(20_000),
  MAX_PLANNING_MS: setting.integer(1, 600_000).default(10_000),
  INTROSPECTION: setting.flag().default(true),
};

export type Limits = SettingsOf<typeof limitSettings>;

export const admissionSettings = {
  ...limitSettings,
  OPERATION_CACHE_MB: setting.integer(1).default(8),
  PERSISTED_QUERY_CACHE_MB: setting.integer(1).default(2),
  OVERRIDE_LABELS: setting.list().default([]),
};

export type AdmissionSettings = SettingsOf<typeof admissionSettings>;
