import { LYRICS_QUIRKS, plainLyrics, syncedLyrics, untidyLyrics } from '../data/lyrics.ts';
import type { SampleData, Song } from '../data/model.ts';
import { SearchIndex } from '../data/search-index.ts';
import { fold } from '../data/text.ts';
import { type Api, type ApiRequest, type ApiResponse, json, NOT_FOUND } from '../http/api.ts';
import { RateWindow } from '../http/rate-window.ts';

type Query = ApiRequest['query'];

const MOST_RESULTS = 20;
const DURATION_TOLERANCE_SECONDS = 2;

const keyOf = (artist: string, title: string): string => `${fold(artist)}|${fold(title)}`;
/** Uploaders write these in another script than the store does. */
const OTHER_SCRIPTS: Record<string, string> = { 'Mio Hoshimi': '星見澪', 燈下的飛蛾: '灯下的飞蛾' };
const asUploaded = (name: string): string => OTHER_SCRIPTS[name] ?? name;
const titleOf = ({ title }: Song): string => asUploaded(title);
const filedUnder = ({ title, artists, album }: Song): string =>
  asUploaded((LYRICS_QUIRKS[title] === 'under-guest' ? artists[0] : album.artist).name);
const secondsOf = (song: Song): number => Math.round(song.durationMs / 1000);

function failure(statusCode: number, name: string, message: string, headers?: Record<string, string>): ApiResponse {
  return json({ message, name, statusCode }, statusCode, headers);
}

const tooMany = (seconds: number): ApiResponse =>
  failure(429, 'TooManyRequests', 'Too many requests', { 'retry-after': String(seconds) });

function rowOf(song: Song): Record<string, unknown> {
  const instrumental = song.lyrics === 'instrumental';
  return {
    id: song.id % 10_000_000,
    name: titleOf(song),
    trackName: titleOf(song),
    artistName: filedUnder(song),
    albumName: song.album.name,
    duration: secondsOf(song),
    instrumental,
    hasWordSync: false,
    plainLyrics: instrumental ? null : (LYRICS_QUIRKS[song.title] === 'stray-stamp' ? untidyLyrics : plainLyrics)(song),
    syncedLyrics: song.lyrics === 'synced' ? syncedLyrics(song) : null,
  };
}

/** A look-up gives the first upload that fits, which need not be the best. */
function firstUpload(song: Song): Record<string, unknown> {
  const row = rowOf(song);
  const worse = { ...row, id: Number(row.id) + 30_000_000, syncedLyrics: null };
  const quirk = LYRICS_QUIRKS[song.title];
  if (quirk === 'false-instrumental') return { ...worse, instrumental: true, plainLyrics: null };
  return quirk === 'untimed-first' ? worse : row;
}

/** Uploads that are wrong in the ways that real ones are, ranked above the right one. */
function withJunk(song: Song): Record<string, unknown>[] {
  const row = rowOf(song);
  const id = Number(row.id);
  return [
    { ...row, id: id + 10_000_000, albumName: '""', duration: 1, syncedLyrics: null },
    { ...row, id: id + 20_000_000, albumName: '.', instrumental: true, plainLyrics: null, syncedLyrics: null },
    row,
  ];
}

/** It knows a song by its bare title and one of its artists, never by the store's "(2019 Mix)" or "A & B". */
export function lrclib(data: SampleData): Api {
  const known = data.songs.filter(({ lyrics }) => lyrics !== 'none' && lyrics !== 'lyrics-ovh');
  const byName = Map.groupBy(known, (song) => keyOf(filedUnder(song), titleOf(song)));
  const index = new SearchIndex(known, (song) => [titleOf(song), filedUnder(song), song.album.name]);
  const named = new RateWindow(90, 60_000);
  const unnamed = new RateWindow(45, 60_000);

  function get({ track_name: title, artist_name: artist, album_name: album, duration }: Query): ApiResponse {
    if (!title || !artist) return failure(400, 'ValidationError', 'track_name and artist_name cannot be empty');
    if (duration !== undefined && !(Number(duration) >= 1 && Number(duration) <= 3600)) {
      return failure(400, 'ValidationError', 'duration: must be between 1 and 3600');
    }
    const song = byName
      .get(keyOf(artist, title))
      ?.filter((it) => !album || fold(it.album.name) === fold(album))
      .find((it) => !duration || Math.abs(secondsOf(it) - Number(duration)) <= DURATION_TOLERANCE_SECONDS);
    return song ? json(firstUpload(song)) : failure(404, 'TrackNotFound', 'Failed to find specified track');
  }

  function search({ q, track_name: title, artist_name: artist = '', album_name: album = '' }: Query): ApiResponse {
    const songs = index.find(q ?? (title ? `${title} ${artist} ${album}` : ''));
    return json(songs.slice(0, MOST_RESULTS).flatMap(withJunk).slice(0, MOST_RESULTS));
  }

  return {
    answer({ path, query }) {
      if (path === '/api/get') return get(query);
      return path === '/api/search' ? search(query) : NOT_FOUND;
    },
    refusals: {
      429: () => tooMany(1),
      500: () => failure(500, 'UnknownError', 'Something went wrong'),
      503: () => failure(503, 'ServerOverloaded', 'The server is busy'),
    },
    throttle({ headers }) {
      const minute = /\(.*(?:https?:|@).+\)/.test(headers['user-agent'] ?? '') ? named : unnamed;
      return minute.admits() ? undefined : tooMany(60);
    },
  };
}
