import { type Cache, Fault, type Upstream } from '@backline/upstream';
import { z } from 'zod';
import { ENGLISH } from '../domain/editions.ts';
import type { Item } from '../models.ts';
import { APPLE_ARTIST_ID, type IdProperty, itemRow, type LinkedItem, MUSICBRAINZ_ID } from './wikidata-items.ts';
import { API_PATH, BATCH_SIZE, expectAnswer, LIFETIMES } from './wikimedia.ts';

const MOST_HITS = 50;

const searchBody = z.object({
  query: z.object({
    searchinfo: z.object({ totalhits: z.number() }).catch({ totalhits: 0 }),
    search: z.array(z.object({ title: z.string() })),
  }),
});
const entitiesBody = z.object({ entities: z.record(z.string(), z.record(z.string(), z.unknown())) });

/** In a search, other characters are operators. */
const isArtistId = (id: string): boolean => /^\d{1,20}$/.test(id);

/** Finds an artist's item by an id, and never by name: another artist's story is worse than none. */
export class WikidataClient {
  readonly #upstream: Upstream;
  readonly #baseUrl: string;
  readonly #items: Cache<Item | null>;
  readonly #artistIds: Cache<string | null>;
  readonly #findByArtistId: (id: string) => Promise<LinkedItem | null>;
  readonly #findByMusicBrainzId: (id: string) => Promise<LinkedItem | null>;

  constructor(upstream: Upstream, baseUrl: string) {
    const finderBy = (property: IdProperty) =>
      upstream.batcher({ maxSize: BATCH_SIZE, load: (ids: readonly string[]) => this.#findAll(property, ids) });
    this.#upstream = upstream;
    this.#baseUrl = baseUrl;
    this.#items = upstream.cache('item', LIFETIMES);
    this.#artistIds = upstream.cache('artist-id', LIFETIMES);
    this.#findByArtistId = finderBy(APPLE_ARTIST_ID);
    this.#findByMusicBrainzId = finderBy(MUSICBRAINZ_ID);
  }

  async itemOf(artistId: string): Promise<Item | null> {
    if (!isArtistId(artistId)) return null;
    return this.#items.get(artistId, async () => (await this.#findByArtistId(artistId))?.item ?? null);
  }

  /** The title of the item's article in one Wikipedia. */
  async articleTitle(artistId: string, item: Item, code: string): Promise<string | undefined> {
    if (code === ENGLISH.code) return item.articleTitle ?? undefined;
    if (item.articleTitles) return item.articleTitles[code];
    const whole = (await this.#findByArtistId(artistId))?.item ?? null;
    this.#items.set(artistId, whole);
    return whole?.articleTitles?.[code];
  }

  /** The store's id for an artist at MusicBrainz. */
  artistIdOf(musicBrainzId: string): Promise<string | null> {
    return this.#artistIds.get(
      musicBrainzId,
      async () => (await this.#findByMusicBrainzId(musicBrainzId))?.ids[APPLE_ARTIST_ID].find(isArtistId) ?? null,
    );
  }

  /** A hit does not say which id it matched, and may have matched a deprecated one, so each item is read back. */
  async #findAll(property: IdProperty, ids: readonly string[]): Promise<(LinkedItem | null)[]> {
    const itemIds = await this.#search(property, ids);
    const items = itemIds.length > 0 ? await this.#read(itemIds) : [];
    return ids.map((id) => {
      const holders = items.filter((linked) => linked.ids[property].includes(id));
      const [only] = holders;
      return only && holders.every(({ item }) => item.id === only.item.id) ? only : null;
    });
  }

  #search(property: IdProperty, ids: readonly string[]): Promise<string[]> {
    const srsearch = `haswbstatement:${ids.map((id) => `${property}=${id}`).join('|')}`;
    return this.#upstream.read({
      baseUrl: this.#baseUrl,
      path: API_PATH,
      query: { action: 'query', format: 'json', list: 'search', srlimit: MOST_HITS, srsearch },
      followUps: 1,
      interpret(response) {
        const { search, searchinfo } = expectAnswer(response, searchBody).query;
        // A hit that was left out could be a second item with one of these ids.
        if (searchinfo.totalhits > MOST_HITS) throw new Fault('rejected', 'more hits than one page holds');
        return search.map(({ title }) => title).filter((title) => /^Q\d+$/.test(title));
      },
    });
  }

  #read(itemIds: string[]): Promise<LinkedItem[]> {
    const ids = itemIds.join('|');
    return this.#upstream.read({
      baseUrl: this.#baseUrl,
      path: API_PATH,
      query: { action: 'wbgetentities', format: 'json', props: 'claims|sitelinks', ids },
      interpret: (response) => {
        const entities = Object.values(expectAnswer(response, entitiesBody).entities);
        return this.#upstream.validRows(
          entities.filter((entity) => !('missing' in entity)),
          itemRow,
        );
      },
    });
  }
}
