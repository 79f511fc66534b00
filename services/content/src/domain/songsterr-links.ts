import { foldName } from '@backline/music';
import { encodeComponent } from '@backline/upstream';
import type { Naming } from '../models.ts';
import { withoutGuests } from './matching/credit.ts';
import { parseTitle } from './matching/title.ts';

/** Links are for people, so they never use `SONGSTERR_URL`, which may be an internal proxy. */
const SITE = 'https://www.songsterr.com';

export function searchLink({ name, credit }: Naming): string {
  return `${SITE}/?pattern=${encodeComponent(`${withoutGuests(credit)} ${parseTitle(name).song}`)}`;
}

export function tabLink({ name, credit }: Naming, songId: number): string {
  const words = foldName(`${credit} ${name}`).match(/[a-z0-9]+/g) ?? ['song'];
  return `${SITE}/a/wsa/${words.join('-')}-tab-s${songId}`;
}
