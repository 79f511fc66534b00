import { AppleChartsClient } from '../clients/apple-charts.ts';
import { ItunesClient } from '../clients/itunes.ts';
import type { CatalogRuntime } from '../config.ts';
import { Store } from '../store/store.ts';
import { AlbumSongs } from './album-songs.ts';
import { Items } from './items.ts';
import { Search } from './search.ts';
import { Suggestions } from './suggestions.ts';
import { Works } from './works.ts';

/** What lives as long as the process. */
export interface Catalog {
  items: Items;
  search: Search;
  works: Works;
  albumSongs: AlbumSongs;
  suggestions: Suggestions;
  charts: AppleChartsClient;
}

export function openCatalog(runtime: CatalogRuntime): Catalog {
  const { DATABASE_URL, UPSTREAM_CACHING } = runtime.settings;
  const itunes = new ItunesClient(runtime);
  const source = `${itunes.upstream.sourceId} ${itunes.country}`;
  const store = DATABASE_URL && UPSTREAM_CACHING ? new Store(runtime, DATABASE_URL, source) : undefined;
  const items = new Items(itunes, store);
  return {
    items,
    search: new Search(itunes, items, store),
    works: new Works(itunes, items, store),
    albumSongs: new AlbumSongs(itunes, items, store),
    suggestions: new Suggestions(items, store),
    charts: new AppleChartsClient(runtime),
  };
}
