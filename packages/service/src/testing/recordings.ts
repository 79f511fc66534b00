import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { lacks } from './prerequisites.ts';

const folder = process.env.UPSTREAM_RECORDINGS ?? '';

export function lacksRecordings(): boolean {
  return lacks('recordings', existsSync(folder), 'UPSTREAM_RECORDINGS does not name a folder of recorded responses');
}

/** The text of a recorded response, such as "itunes/lookup-artist.json". */
export function recording(name: string): string {
  return readFileSync(join(folder, name), 'utf8');
}
