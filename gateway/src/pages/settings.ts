import { type SettingsOf, setting } from '@backline/service';

export const pageSettings = {
  IDE: setting.flag().default(true),
  WEB_ROOT: setting.text().optional(),
  SAMPLE_DATA_ORIGIN: setting.url().optional(),
};

export type PageSettings = SettingsOf<typeof pageSettings>;
