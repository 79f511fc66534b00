import { type Cache, DAY, nameKey } from '@backline/upstream';
import type { CatalogRuntime } from '../config.ts';
import { type Item, type ItemOf, isKind, type Kind, type SongModel } from '../models.ts';
import { ItunesApi, WIDEST_WINDOW, type Works } from './itunes-api.ts';

/** A day is what iTunes's own Cache-Control allows. */
const LIFETIMES = { freshMs: DAY, staleMs: 7 * DAY };
/** Enough of an artist's works for most pages, at a quarter of the bytes of the widest window. */
const NARROW_WINDOW = 50;
/** Keeps a reply to about 3 MB. */
const ROWS_PER_CALL = 2000;
const IDS_PER_LOOKUP = 150;
const ALBUMS_PER_LOOKUP = 50;
const NO_WORKS: Works = { items: [], isWhole: true };

type WorkKind = 'SONG' | 'ALBUM';

/** Anything else would fail, or change the meaning of, a whole batch. */
function isStoreId(id: string): boolean {
  return /^[1-9]\d{0,14}$/.test(id);
}

function inPlayingOrder(a: SongModel, b: SongModel): number {
  const last = Number.MAX_SAFE_INTEGER;
  return (a.discNumber ?? 1) - (b.discNumber ?? 1) || (a.trackNumber ?? last) - (b.trackNumber ?? last);
}

/** The catalog, for as few calls as iTunes allows. Every reply fills the cache of each item that it holds. */
export class ItunesClient {
  readonly #api: ItunesApi;
  readonly #items: Cache<Item | null>;
  readonly #searches: Cache<Item[]>;
  readonly #works: Cache<Works>;
  readonly #albumSongs: Cache<SongModel[]>;
  readonly #loadItem: (key: { kind: Kind; id: string }) => Promise<Item | null>;
  readonly #loadAlbumSongs: (albumId: string) => Promise<SongModel[]>;
  readonly #loadWorks = new Map<string, (artistId: string) => Promise<Works>>();

  constructor(runtime: CatalogRuntime) {
    const api = new ItunesApi(runtime);
    const { upstream } = api;
    const store = runtime.settings.ITUNES_COUNTRY;
    this.#api = api;
    this.#items = upstream.cache(`${store}.item`, LIFETIMES);
    this.#searches = upstream.cache(`${store}.search`, LIFETIMES);
    this.#albumSongs = upstream.cache(`${store}.album-songs`, LIFETIMES);
    this.#works = upstream.cache<Works>(`${store}.works`, { ...LIFETIMES, isMiss: ({ items }) => items.length === 0 });

    this.#loadItem = upstream.batcher({
      maxSize: IDS_PER_LOOKUP,
      load: async (keys) => {
        const items = this.#remember(await api.lookup([...new Set(keys.map(({ id }) => id))]));
        return keys.map(({ kind, id }) => items.find((item) => item.id === id && item.kind === kind) ?? null);
      },
    });
    this.#loadAlbumSongs = upstream.batcher({
      maxSize: ALBUMS_PER_LOOKUP,
      load: async (albumIds) => {
        const songs = this.#remember(await api.lookupAlbumSongs(albumIds)).filter(isKind('SONG'));
        return albumIds.map((albumId) => songs.filter((song) => song.albumId === albumId).sort(inPlayingOrder));
      },
    });
  }

  async search<Wanted extends Kind>(kind: Wanted, text: string): Promise<ItemOf<Wanted>[]> {
    const load = async (): Promise<Item[]> => this.#remember(await this.#api.search(kind, text)).filter(isKind(kind));
    return (await this.#searches.get(`${kind} ${nameKey(text)}`, load)) as ItemOf<Wanted>[];
  }

  /** Null if the id is unknown, or belongs to another kind of thing. */
  async item<Wanted extends Kind>(kind: Wanted, id: string): Promise<ItemOf<Wanted> | null> {
    if (!isStoreId(id)) return null;
    return (await this.#items.get(`${kind} ${id}`, () => this.#loadItem({ kind, id }))) as ItemOf<Wanted> | null;
  }

  albumSongs(albumId: string): Promise<SongModel[]> {
    return this.#albumSongs.get(albumId, () => this.#loadAlbumSongs(albumId));
  }

  async works<Wanted extends WorkKind>(kind: Wanted, artistId: string, limit: number): Promise<ItemOf<Wanted>[]> {
    const keyFor = (window: number): string => `${kind} ${artistId} ${window}`;
    const window = limit <= NARROW_WINDOW ? NARROW_WINDOW : WIDEST_WINDOW;
    const other = await this.#works.peek(keyFor(window === NARROW_WINDOW ? WIDEST_WINDOW : NARROW_WINDOW));
    const { items } =
      other && (window === NARROW_WINDOW || other.isWhole)
        ? other
        : await this.#works.get(keyFor(window), () => this.#worksBatcher(kind, window)(artistId));
    return items.slice(0, limit) as ItemOf<Wanted>[];
  }

  #worksBatcher(kind: WorkKind, window: number): (artistId: string) => Promise<Works> {
    const name = `${kind} ${window}`;
    const batcher =
      this.#loadWorks.get(name) ??
      this.#api.upstream.batcher<string, Works>({
        maxSize: ROWS_PER_CALL / window,
        load: async (artistIds) => {
          const byArtist = await this.#api.lookupWorks(artistIds, kind, window);
          return artistIds.map((artistId) => {
            const { items, isWhole } = byArtist.get(artistId) ?? NO_WORKS;
            return { items: this.#remember(items).filter(isKind(kind)), isWhole };
          });
        },
      });
    this.#loadWorks.set(name, batcher);
    return batcher;
  }

  #remember(items: Item[]): Item[] {
    // A podcast cannot be asked for by id.
    for (const item of items) if (item.kind !== 'PODCAST') this.#items.set(`${item.kind} ${item.id}`, item);
    return items;
  }
}
