import { join } from 'node:path';
import { findMisspeltSettings, readTextFile, settingsListedIn } from '@backline/service';
import { HOME } from './home.ts';

/** A sentence for each name in the environment or `.env` that nearly matches one in .env.example. */
export function misspeltSettings(): string[] {
  return findMisspeltSettings(settingsListedIn(readTextFile(join(HOME, '.env.example'))));
}
