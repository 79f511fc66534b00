import { searchText } from '@backline/service/subgraph';
import type { Context } from '../context.ts';
import { readText } from '../domain/text.ts';
import type { QueryResolvers } from '../generated/resolvers.ts';
import type { ItemOf } from '../models.ts';
import { topOf } from '../repositories/ranked-ids.ts';
import { type Searcher, searchByName, searchPage } from '../repositories/search-results.ts';
import { albumsFor, artistsFor } from './look-ahead.ts';

/** Each entry settles alone, so an id that fails costs only its own. */
function byIds<Value>(ids: readonly string[], load: (id: string) => Promise<Value>): Value[] {
  // GraphQL awaits each entry of a list, which the generated types do not allow for a nullable one.
  return ids.map((id) => load(id)) as Value[];
}

function searcher({ loaders, storefronts }: Context): Searcher {
  return { loader: loaders.search, storefront: storefronts.get() };
}

/** The whole chart is looked up, as that is one call whatever the limit. */
async function topOfChart<Wanted extends 'SONG' | 'ALBUM'>(
  { storefronts, charts }: Context,
  kind: Wanted,
  limit: number,
): Promise<ItemOf<Wanted>[]> {
  const { country, items } = storefronts.get();
  return topOf(items, kind, await charts.ids(country, kind), limit);
}

export const Query: QueryResolvers = {
  greet: (_root, { name }) => `Hello ${name?.trim() || 'World'}`,
  storefronts: (_root, _arguments, { storefronts }) => storefronts.countries,
  artists: (_root, search, context) => searchByName(searcher(context), ['ARTIST'], search),
  songs: (_root, search, context) => searchByName(searcher(context), ['SONG'], search),
  albums: (_root, search, context) => searchByName(searcher(context), ['ALBUM'], search),
  audio: (_root, search, context) => searchByName(searcher(context), ['SONG', 'PODCAST'], search),
  searchCatalog: (_root, search, context) => searchPage(searcher(context), search),
  suggest: (_root, { text, limit }, { storefronts }) =>
    storefronts.get().held.suggest(readText(searchText('text', text)), limit),
  artist: (_root, { id }, context, info) => artistsFor(context, info)(id),
  song: (_root, { id }, { loaders }) => loaders.song.load({ id }),
  album: (_root, { id }, context, info) => albumsFor(context, info)(id),
  catalogItem: (_root, { id }, { loaders }) => loaders.item.load({ id }),
  artistsByIds: (_root, { ids }, context, info) => byIds(ids, artistsFor(context, info)),
  songsByIds: (_root, { ids }, { loaders }) => byIds(ids, (id) => loaders.song.load({ id })),
  albumsByIds: (_root, { ids }, context, info) => byIds(ids, albumsFor(context, info)),
  topSongs: (_root, { limit }, context) => topOfChart(context, 'SONG', limit),
  topAlbums: (_root, { limit }, context) => topOfChart(context, 'ALBUM', limit),
};
