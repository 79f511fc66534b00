import { type Cache, DAY, expectJson, jsonOf, MINUTE, nameKey, SECOND, Upstream } from '@backline/upstream';
import { z } from 'zod';
import type { ContentRuntime } from '../config.ts';
import type { LyricsSource } from '../domain/find-lyrics.ts';
import { leadArtist } from '../domain/matching/credit.ts';
import { tidy } from '../domain/matching/spelling.ts';
import { parseTitle } from '../domain/matching/title.ts';
import type { LyricsModel, SongModel } from '../models.ts';
import { chooseLyrics, type Track, trackRow } from './lrclib-tracks.ts';

const LIFETIMES = { freshMs: 7 * DAY, staleMs: 30 * DAY, missMs: 5 * MINUTE };
const LONGEST_DURATION_SECONDS = 3600;

const notFoundBody = z.object({ name: z.literal('TrackNotFound') });

/** Undefined for a length that LRCLIB would refuse. */
function durationSeconds({ durationMs }: SongModel): number | undefined {
  const seconds = Math.round((durationMs ?? 0) / SECOND);
  return seconds >= 1 && seconds <= LONGEST_DURATION_SECONDS ? seconds : undefined;
}

/** One call for a song that LRCLIB has under the store's names, and otherwise a search that all its versions share. */
export class LrclibClient implements LyricsSource {
  readonly #upstream: Upstream;
  readonly #recordings: Cache<LyricsModel | null>;
  readonly #searches: Cache<Track[]>;

  constructor(runtime: ContentRuntime) {
    this.#upstream = new Upstream(runtime, {
      name: 'lrclib',
      label: 'LRCLIB',
      baseUrl: runtime.settings.LRCLIB_URL,
      ratePerMinute: runtime.settings.LRCLIB_RATE_PER_MINUTE,
      timeoutMs: 4 * SECOND,
      concurrency: 16,
    });
    this.#recordings = this.#upstream.cache('recording', LIFETIMES);
    // Shorter, because a search that has rows can still be a miss for the version in hand.
    this.#searches = this.#upstream.cache('search', { ...LIFETIMES, freshMs: 15 * MINUTE, staleMs: DAY });
  }

  async lyrics(song: SongModel): Promise<LyricsModel | null> {
    if (!tidy(song.name) || !tidy(song.credit)) return null;
    const recordingKey = JSON.stringify([nameKey(song.credit), nameKey(song.name), song.durationMs ?? null]);
    const known = await this.#recordings.get(recordingKey, () => this.#get(song));
    if (known) return known;

    const [artist, title] = [leadArtist(song.credit), parseTitle(song.name).song];
    const searchKey = JSON.stringify([nameKey(artist), nameKey(title)]);
    const found = chooseLyrics(song, await this.#searches.get(searchKey, () => this.#search(artist, title)));
    if (found) this.#recordings.set(recordingKey, found);
    return found;
  }

  /** The album is left out, because LRCLIB would want it to match as well. */
  #get(song: SongModel): Promise<LyricsModel | null> {
    return this.#upstream.read({
      path: '/api/get',
      query: { track_name: tidy(song.name), artist_name: tidy(song.credit), duration: durationSeconds(song) },
      interpret(reply) {
        if (reply.status === 404 && notFoundBody.safeParse(jsonOf(reply)).success) return null;
        return chooseLyrics(song, [expectJson(reply, trackRow)]);
      },
    });
  }

  #search(artist: string, title: string): Promise<Track[]> {
    const { songKey } = parseTitle(title);
    return this.#upstream.read({
      path: '/api/search',
      query: { track_name: title, artist_name: artist },
      interpret: (reply) =>
        this.#upstream
          .validRows(expectJson(reply, z.array(z.unknown())), trackRow)
          .filter(({ name }) => parseTitle(name).songKey === songKey),
    });
  }
}
