import { expect } from 'vitest';
import { type Account, signIn } from '../support/sign-in.ts';
import { ADMIN_EMAIL, type Site } from './support.ts';

const LONG_WORD = 'la'.repeat(50);
/** The most aliases in one operation. */
const BATCH = 50;

export const LENGTHS = { likes: 45, follows: 26, comments: 45, tags: 55, pins: 30, playlists: 26, entries: 260 };

/** An admin with more than a page of everything, and an address for each of the app's routes. */
export interface Pages {
  account: Account;
  paths: string[];
  songId: string;
  playlistId: string;
}

export async function write(site: Site, { headers }: Account, fields: string[]) {
  const results = [];
  for (let start = 0; start < fields.length; start += BATCH) {
    const batch = fields.slice(start, start + BATCH).map((field, index) => `f${index}: ${field} { id }`);
    const { data, errors } = await site.stack.query(`mutation { ${batch.join(' ')} }`, {}, headers);
    expect(errors).toBeUndefined();
    results.push(...Object.values(data));
  }
  return results;
}

const times = (count: number, field: (n: number) => string): string[] =>
  Array.from({ length: count }, (_, n) => field(n));

async function fill(site: Site): Promise<Pages> {
  const account = await signIn(site.stack, ADMIN_EMAIL);
  const other = await signIn(site.stack);
  const { generated, songs: all, songNamed } = site.stack.simulator.data;
  const songs = all.filter(({ album }) => generated.includes(album.artist)).map(({ id }) => id);
  const song = songNamed('Detour (feat. Velvet Turbine)');
  // One look-up each, in place of one for every write.
  await site.stack.query(
    `{ songsByIds(ids: [${songs.slice(0, 200)}]) { id } artistsByIds(ids: [${generated.map(({ id }) => id)}]) { id } }`,
  );
  const pin = (title: string) =>
    `addPin(pin: { title: "${title}", link: "https://example.com", image: "https://example.com/a.png" })`;
  const written = await write(site, account, [
    ...times(LENGTHS.likes, (n) => `setLike(songId: ${songs[n]}, like: ADD)`),
    ...times(LENGTHS.follows, (n) => `setFollow(artistId: ${generated[n].id}, follow: ADD)`),
    ...times(
      LENGTHS.comments,
      (n) =>
        `addComment(songId: ${song.id}, comment: { text: "${n === LENGTHS.comments - 1 ? LONG_WORD : `Note ${n}`}" })`,
    ),
    ...times(LENGTHS.tags, (n) =>
      n ? `addTag(songId: ${songs[n]}, value: "tag ${n}")` : `addTag(songId: ${song.id}, value: "${LONG_WORD}")`,
    ),
    ...times(LENGTHS.pins, (n) => pin(n === LENGTHS.pins - 1 ? LONG_WORD : `Find ${n}`)),
    `updateProfile(profile: { name: "${LONG_WORD}" })`,
    ...times(
      LENGTHS.playlists,
      (n) => `createPlaylist(title: "${n === LENGTHS.playlists - 1 ? LONG_WORD : `Mix ${n}`}")`,
    ),
  ]);
  const playlistId = written.at(-1).id;
  const parts = [songs.slice(0, 200), songs.slice(200, LENGTHS.entries)];
  await write(
    site,
    account,
    parts.map((ids) => `addSongsToPlaylist(playlistId: "${playlistId}", songIds: [${ids}])`),
  );
  // The first answers hold only some of the artists' concerts.
  const warnings = async () =>
    (await site.stack.query('{ me { upcomingConcerts { id } newReleases { id } } }', {}, account.headers)).extensions
      ?.warnings;
  await expect.poll(warnings, { interval: 500, timeout: 90_000 }).toBeUndefined();
  const prolific = site.artistPath('Pocket Metronome Ensemble');
  const paths = [
    '/',
    '/search?q=the&kind=songs',
    site.artistPath('Wolves & Weathervanes'),
    `${prolific}/songs`,
    `/people/${other.id}`,
    `${site.artistPath('The Beatles')}/albums?order=newest`,
    `/albums/${song.album.id}`,
    `/songs/${song.id}`,
    '/concerts?town=Chicago',
    '/pins',
    '/playlists',
    `/playlists/${playlistId}`,
    '/people',
    `/people/${account.id}`,
    '/profile',
    '/search?q=sun',
    '/sign-in',
    '/sign-in/callback',
    '/credits',
    '/verify',
  ];
  return { account, paths, songId: String(song.id), playlistId };
}

const filled = new WeakMap<Site, Promise<Pages>>();

/** Made once for a site. The tests that share it leave it as they found it. */
export function pagesOf(site: Site): Promise<Pages> {
  if (!filled.has(site)) filled.set(site, fill(site));
  return filled.get(site);
}
