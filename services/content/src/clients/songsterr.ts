import { nameKey } from '@backline/music';
import { type Cache, DAY, expectJson, field, MINUTE, SECOND, Upstream } from '@backline/upstream';
import { z } from 'zod';
import type { ContentRuntime } from '../config.ts';
import { leadArtist, mentions } from '../domain/matching/credit.ts';
import { best, likeness } from '../domain/matching/likeness.ts';
import { parseTitle } from '../domain/matching/title.ts';
import { namingsOf, respellingsOf } from '../domain/namings.ts';
import { tabLink } from '../domain/songsterr-links.ts';
import type { Naming, SongModel, TablatureModel } from '../models.ts';

const ROWS_PER_SEARCH = 20;

interface Tab extends Naming, TablatureModel {
  isJunk: boolean;
}

const flag = z.boolean().catch(false);

const tabRow: z.ZodType<Tab> = z
  .object({
    songId: z.int().positive(),
    artist: field.text,
    title: field.text,
    hasChords: flag,
    isJunk: flag,
    tracks: z.array(field.orNull(z.object({ instrument: field.text }))).catch([]),
  })
  .transform(({ songId, artist: credit, title: name, hasChords, isJunk, tracks }) => ({
    name,
    credit,
    url: tabLink({ name, credit }, songId),
    instruments: [...new Set(tracks.flatMap((track) => track?.instrument ?? []))],
    hasChords,
    isJunk,
  }));

/** One search for all versions of a song. Songsterr matches loosely, so each row is compared with the song. */
export class SongsterrClient {
  readonly #upstream: Upstream;
  readonly #searches: Cache<Tab[]>;

  constructor(runtime: ContentRuntime) {
    this.#upstream = new Upstream(runtime, {
      name: 'songsterr',
      label: 'Songsterr',
      baseUrl: runtime.settings.SONGSTERR_URL,
      ratePerMinute: runtime.settings.SONGSTERR_RATE_PER_MINUTE,
      timeoutMs: 5 * SECOND,
      concurrency: 10,
      isDurable: true,
    });
    this.#searches = this.#upstream.cache('search', { freshMs: DAY, staleMs: 30 * DAY, missMs: 5 * MINUTE });
  }

  async tablature(song: SongModel): Promise<TablatureModel | null> {
    for (const naming of namingsOf(song).flatMap((each) => [each, ...respellingsOf(each).slice(0, 1)])) {
      const tab = await this.#tabOf(naming);
      if (tab) return tab;
    }
    return null;
  }

  async #tabOf(song: Naming): Promise<TablatureModel | null> {
    const original = { name: parseTitle(song.name).song, credit: leadArtist(song.credit) };
    if (!original.name || !original.credit) return null;
    const key = JSON.stringify([nameKey(original.credit), nameKey(original.name)]);
    const tabs = await this.#searches.get(key, () => this.#search(original));
    const matches = tabs.flatMap((tab) => {
      const found = likeness(song, tab);
      // With no length to compare, a later name of the credit is too little to go by.
      return found && found.credit !== 'member' ? { tab, ...found } : [];
    });
    return best(matches, ({ isSameVersion, credit }) => [isSameVersion, credit === 'same'])?.tab ?? null;
  }

  /** Keeps only this artist's tabs of this song, so that a page of other songs is cached as the miss that it is. */
  #search({ name, credit }: Naming): Promise<Tab[]> {
    const { songKey } = parseTitle(name);
    const isWanted = (tab: Tab): boolean =>
      !tab.isJunk && parseTitle(tab.name).songKey === songKey && mentions(tab.credit, credit);
    return this.#upstream.read({
      path: '/api/songs',
      query: { pattern: `${credit} ${name}`, size: ROWS_PER_SEARCH },
      interpret: (response) =>
        this.#upstream.validRows(expectJson(response, z.array(z.unknown())), tabRow).filter(isWanted),
    });
  }
}
