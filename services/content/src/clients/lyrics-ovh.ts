import { nameKey } from '@backline/music';
import {
  type Cache,
  DAY,
  encodeComponent,
  expectJson,
  jsonOf,
  SECOND,
  Upstream,
  type UpstreamResponse,
} from '@backline/upstream';
import { z } from 'zod';
import type { ContentRuntime } from '../config.ts';
import type { LyricsSource } from '../domain/find-lyrics.ts';
import { plainText } from '../domain/lrc.ts';
import { withoutGuests } from '../domain/matching/credit.ts';
import { hasWords, tidy } from '../domain/matching/spelling.ts';
import { parseTitle } from '../domain/matching/title.ts';
import type { LyricsModel, SongModel } from '../models.ts';

const FRENCH_HEADING = /^\s*Paroles de la chanson .* par .*/;

const foundBody = z.object({ lyrics: z.string() });
const missBody = z.object({ error: z.string() });

function textOf(response: UpstreamResponse): string | null {
  // The 400 is for names such as "Unknown" or "Title", which real songs have.
  if ([400, 404].includes(response.status) && missBody.safeParse(jsonOf(response)).success) return null;
  return plainText(expectJson(response, foundBody).lyrics.replace(FRENCH_HEADING, ''));
}

/** It compares only a title's ASCII letters and digits, so "第2章" would fit any song with a 2 in its name. */
function shrinksToFragment(title: string): boolean {
  return /[a-z0-9]/i.test(title) && /(?![\p{Script=Latin}\p{Script=Common}])\p{L}/u.test(title);
}

/** Its response does not name the song, so it is asked only where a loose match cannot be another song. */
export class LyricsOvhClient implements LyricsSource {
  readonly #upstream: Upstream;
  readonly #texts: Cache<string | null>;

  constructor(runtime: ContentRuntime) {
    this.#upstream = new Upstream(runtime, {
      name: 'lyrics-ovh',
      label: 'lyrics.ovh',
      baseUrl: runtime.settings.LYRICS_OVH_URL,
      ratePerMinute: runtime.settings.LYRICS_OVH_RATE_PER_MINUTE,
      // It takes about 10 s to find that no site has a song.
      timeoutMs: 11 * SECOND,
      concurrency: 10,
      retries: 1,
      isDurable: true,
    });
    // A miss keeps the default of a minute, because an outage of its scrapers looks the same.
    this.#texts = this.#upstream.cache('text', { freshMs: DAY, staleMs: 30 * DAY });
  }

  async lyrics({ name, credit }: SongModel): Promise<LyricsModel | null> {
    const { song, isWordless, isGeneric } = parseTitle(name);
    // Given brackets, it would retry without what they hold, and take "Song" for "Song (Part 2)".
    const title = tidy(song.replace(/[()[\]]/g, ' '));
    const artist = withoutGuests(credit);
    if (isWordless || isGeneric || !hasWords(title) || shrinksToFragment(title) || !artist) return null;

    const path = `/v1/${encodeComponent(artist)}/${encodeComponent(title)}`;
    const key = JSON.stringify([nameKey(artist), nameKey(title)]);
    const text = await this.#texts.get(key, () => this.#upstream.read({ path, interpret: textOf }));
    return text === null ? null : { text, lines: null, instrumental: false, provider: 'LYRICS_OVH' };
  }
}
