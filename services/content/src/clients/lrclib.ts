import { nameKey } from '@backline/music';
import { addWarning } from '@backline/service';
import {
  type Cache,
  DAY,
  expectJson,
  jsonOf,
  MINUTE,
  SECOND,
  Upstream,
  UpstreamError,
  type UpstreamPolicy,
  withPriority,
} from '@backline/upstream';
import { z } from 'zod';
import type { ContentRuntime } from '../config.ts';
import { chooseLyrics } from '../domain/choose-lyrics.ts';
import type { LyricsSource } from '../domain/find-lyrics.ts';
import { isInOtherScript } from '../domain/matching/other-script.ts';
import { tidy } from '../domain/matching/spelling.ts';
import { parseTitle } from '../domain/matching/title.ts';
import { isAllLatin, type Search, searchesByAlbum, searchesFor } from '../domain/searches.ts';
import type { LyricsModel, SongModel, Track } from '../models.ts';
import { trackRow } from './lrclib-rows.ts';

const LIFETIMES = { freshMs: 7 * DAY, staleMs: 30 * DAY, missMs: 5 * MINUTE };
const LONGEST_DURATION_SECONDS = 3600;
const RATES = { withContact: 90, anonymous: 45 };

interface Recording {
  track: Track;
  /** It has words and timings, or a search has found nothing better. */
  isSettled: boolean;
}

const notFoundBody = z.object({ name: z.literal('TrackNotFound') });

/** Undefined for a length that LRCLIB would refuse. */
function durationSeconds({ durationMs }: SongModel): number | undefined {
  const seconds = Math.round((durationMs ?? 0) / SECOND);
  return seconds >= 1 && seconds <= LONGEST_DURATION_SECONDS ? seconds : undefined;
}

const keyOf = ({ credit, name, durationMs }: SongModel): string =>
  JSON.stringify([nameKey(credit), nameKey(name), durationMs ?? null]);

/** LRCLIB asks for calls one after another, a little apart. A rate above its own means a mirror, which does not. */
function paceOf({
  settings,
}: ContentRuntime): Pick<UpstreamPolicy, 'ratePerMinute' | 'concurrency' | 'spacingMs' | 'overlapAfterMs'> {
  const ratePerMinute = settings.LRCLIB_RATE_PER_MINUTE ?? (settings.CONTACT ? RATES.withContact : RATES.anonymous);
  if (ratePerMinute > RATES.withContact) return { ratePerMinute, concurrency: 16 };
  return { ratePerMinute, concurrency: 4, spacingMs: 200, overlapAfterMs: 500 };
}

/** One call for a song that LRCLIB has whole under the store's names, and otherwise a search that all its versions share. */
export class LrclibClient implements LyricsSource {
  readonly #upstream: Upstream;
  readonly #recordings: Cache<Recording | null>;
  readonly #searches: Cache<Track[]>;
  /** Matching costs more than all else in a warm read, so a cached recording is matched once. */
  readonly #matched = new WeakMap<Recording, LyricsModel | null>();

  constructor(runtime: ContentRuntime) {
    this.#upstream = new Upstream(runtime, {
      name: 'lrclib',
      label: 'LRCLIB',
      baseUrl: runtime.settings.LRCLIB_URL,
      ...paceOf(runtime),
      timeoutMs: 4 * SECOND,
      maxWaitMs: 8 * SECOND,
      isDurable: true,
    });
    this.#recordings = this.#upstream.cache('recording', LIFETIMES);
    // Shorter, because a search that has rows can still be a miss for the version in hand.
    this.#searches = this.#upstream.cache('search', { ...LIFETIMES, freshMs: 15 * MINUTE, staleMs: DAY });
  }

  async lyrics(song: SongModel): Promise<LyricsModel | null> {
    if (!tidy(song.name) || !tidy(song.credit)) return null;
    const recordingKey = keyOf(song);
    const known = await this.#recordings.get(recordingKey, () => this.#get(song));
    const lyricsOf = (track: Track | undefined): LyricsModel | null =>
      (track && chooseLyrics(song, [track])?.lyrics) ?? null;
    if (known?.isSettled) {
      if (!this.#matched.has(known)) this.#matched.set(known, lyricsOf(known.track));
      return this.#matched.get(known) ?? null;
    }

    try {
      // With words in hand, the search is only for timings.
      const priority = known?.track.text ? 'optional' : 'essential';
      const track = await withPriority(priority, () => this.#bestTrack(song, searchesFor(song), known?.track));
      if (track) this.#recordings.set(recordingKey, { track, isSettled: true });
      return lyricsOf(track);
    } catch (error) {
      if (!known || !(error instanceof UpstreamError)) throw error;
      addWarning(error);
      return lyricsOf(known.track);
    }
  }

  /** The search that `lyrics` leaves out for Latin names. It is worth a spare call once no other source has the song. */
  async lyricsByAlbum(song: SongModel): Promise<LyricsModel | null> {
    if (!isAllLatin(song)) return null;
    try {
      const track = await withPriority('optional', () => this.#bestTrack(song, searchesByAlbum(song)));
      if (!track) return null;
      this.#recordings.set(keyOf(song), { track, isSettled: true });
      return chooseLyrics(song, [track])?.lyrics ?? null;
    } catch (error) {
      if (!(error instanceof UpstreamError)) throw error;
      addWarning(error);
      return null;
    }
  }

  /** Searches in one way after another until there are words, and weighs the results against `given`. */
  async #bestTrack(song: SongModel, searches: Iterable<Search>, given?: Track): Promise<Track | undefined> {
    const tracks = given ? [given] : [];
    for (const search of searches) {
      const { artist, title, album } = search;
      // Once the artist's own name has found the song, no other spelling of it will.
      if (search.isLastResort && chooseLyrics(song, tracks)) break;
      const key = JSON.stringify([artist && nameKey(artist), nameKey(title), ...(album ? [nameKey(album)] : [])]);
      const found = (await this.#searches.get(key, () => this.#search(search))).map((track) =>
        isInOtherScript(song, track) ? { ...track, credit: song.credit } : track,
      );
      tracks.push(...found.filter(({ id }) => id === null || !tracks.some((track) => track.id === id)));
      if (chooseLyrics(song, tracks)?.track.text) break;
    }
    return chooseLyrics(song, tracks)?.track;
  }

  /** The album is left out, because LRCLIB would want it to match as well. */
  #get(song: SongModel): Promise<Recording | null> {
    return this.#upstream.read({
      path: '/api/get',
      query: { track_name: tidy(song.name), artist_name: tidy(song.credit), duration: durationSeconds(song) },
      interpret(response) {
        if (response.status === 404 && notFoundBody.safeParse(jsonOf(response)).success) return null;
        const chosen = chooseLyrics(song, [expectJson(response, trackRow)]);
        if (!chosen) return null;
        const { lines, instrumental } = chosen.lyrics;
        return { track: chosen.track, isSettled: lines !== null || (instrumental && parseTitle(song.name).isWordless) };
      },
    });
  }

  #search({ artist, title, album }: Search): Promise<Track[]> {
    const { songKey } = parseTitle(title);
    return this.#upstream.read({
      path: '/api/search',
      query: { track_name: title, artist_name: artist, album_name: album },
      interpret: (response) =>
        this.#upstream
          .validRows(expectJson(response, z.array(z.unknown())), trackRow)
          .filter(({ name }) => parseTitle(name).songKey === songKey),
    });
  }
}
