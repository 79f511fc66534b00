import { type Cache, Fault, type Upstream } from '@backline/upstream';
import { z } from 'zod';
import type { Item } from '../models.ts';
import { APPLE_ARTIST_ID, itemRow, type LinkedItem } from './wikidata-items.ts';
import { API_PATH, BATCH_SIZE, expectAnswer, LIFETIMES } from './wikimedia.ts';

const MOST_HITS = 50;

const searchBody = z.object({
  query: z.object({
    searchinfo: z.object({ totalhits: z.number() }).catch({ totalhits: 0 }),
    search: z.array(z.object({ title: z.string() })),
  }),
});
const entitiesBody = z.object({ entities: z.record(z.string(), z.record(z.string(), z.unknown())) });

/** Finds an artist's item by the store's id, and never by name: another artist's story is worse than none. */
export class WikidataClient {
  readonly #upstream: Upstream;
  readonly #baseUrl: string;
  readonly #items: Cache<Item | null>;
  readonly #find: (artistId: string) => Promise<Item | null>;

  constructor(upstream: Upstream, baseUrl: string) {
    this.#upstream = upstream;
    this.#baseUrl = baseUrl;
    this.#items = upstream.cache('item', LIFETIMES);
    this.#find = upstream.batcher({ maxSize: BATCH_SIZE, load: (ids) => this.#findAll(ids) });
  }

  async itemOf(artistId: string): Promise<Item | null> {
    // In a search, other characters are operators.
    if (!/^\d{1,20}$/.test(artistId)) return null;
    return this.#items.get(artistId, () => this.#find(artistId));
  }

  /** A hit does not say which id it matched, and may have matched a deprecated one, so each item is read back. */
  async #findAll(artistIds: readonly string[]): Promise<(Item | null)[]> {
    const itemIds = await this.#search(artistIds);
    const items = itemIds.length > 0 ? await this.#read(itemIds) : [];
    return artistIds.map((artistId) => {
      const holders = items.filter((linked) => linked.artistIds.includes(artistId));
      const [only] = holders;
      return only && holders.every(({ item }) => item.id === only.item.id) ? only.item : null;
    });
  }

  #search(artistIds: readonly string[]): Promise<string[]> {
    const srsearch = `haswbstatement:${artistIds.map((id) => `${APPLE_ARTIST_ID}=${id}`).join('|')}`;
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
      query: { action: 'wbgetentities', format: 'json', props: 'claims|sitelinks', sitefilter: 'enwiki', ids },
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
