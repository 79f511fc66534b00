import type { ItunesClient } from '../clients/itunes.ts';
import type { Store } from '../store/store.ts';
import { AlbumSongs } from './album-songs.ts';
import { HeldSearch } from './held-search.ts';
import { Items } from './items.ts';
import { NewReleases } from './new-releases.ts';
import { Search } from './search.ts';
import { Works } from './works.ts';

/** One country's store, which is a catalog of its own: its ids, names and lists may all differ from another's. */
export interface Storefront {
  country: string;
  items: Items;
  search: Search;
  works: Works;
  albumSongs: AlbumSongs;
  held: HeldSearch;
  newReleases: NewReleases;
}

export function openStorefront(itunes: ItunesClient, store: Store | undefined): Storefront {
  const items = new Items(itunes, store);
  const held = new HeldSearch(items, store);
  return {
    country: itunes.country,
    items,
    search: new Search(itunes, items, store, held),
    works: new Works(itunes, items, store),
    albumSongs: new AlbumSongs(itunes, items, store),
    held,
    newReleases: new NewReleases(itunes, items, store),
  };
}
