import { badInput, isListSize, MAX_LIST_SIZE } from '@backline/service';
import { topOfChart } from '../domain/charts.ts';
import { searchByName, searchPage } from '../domain/search-results.ts';
import type { QueryResolvers } from '../generated/resolvers.ts';
import { albumLoader, artistLoader } from './look-ahead.ts';

/** Each entry settles alone, so an id that fails costs only its own. */
function byIds<Value>(ids: readonly string[], load: (id: string) => Promise<Value>): Value[] {
  if (!isListSize(ids.length)) throw badInput('ids', `must have from 1 to ${MAX_LIST_SIZE} ids`);
  // GraphQL awaits each entry of a list, which the generated types do not allow for a nullable one.
  return ids.map((id) => load(id)) as Value[];
}

export const Query: QueryResolvers = {
  greet: (_root, { name }) => `Hello ${name?.trim() || 'World'}`,
  artists: (_root, search, { loaders }) => searchByName(loaders.search, ['ARTIST'], search),
  songs: (_root, search, { loaders }) => searchByName(loaders.search, ['SONG'], search),
  albums: (_root, search, { loaders }) => searchByName(loaders.search, ['ALBUM'], search),
  audio: (_root, search, { loaders }) => searchByName(loaders.search, ['SONG', 'PODCAST'], search),
  searchCatalog: (_root, search, { loaders }) => searchPage(loaders.search, search),
  suggest: (_root, search, { catalog }) => catalog.suggestions.for(search),
  artist: (_root, { id }, context, info) => artistLoader(context, info)(id),
  song: (_root, { id }, { loaders }) => loaders.song.load(id),
  album: (_root, { id }, context, info) => albumLoader(context, info)(id),
  artistsByIds: (_root, { ids }, context, info) => byIds(ids, artistLoader(context, info)),
  songsByIds: (_root, { ids }, { loaders }) => byIds(ids, (id) => loaders.song.load(id)),
  albumsByIds: (_root, { ids }, context, info) => byIds(ids, albumLoader(context, info)),
  topSongs: (_root, { limit }, { catalog }) => topOfChart(catalog, 'SONG', limit),
  topAlbums: (_root, { limit }, { catalog }) => topOfChart(catalog, 'ALBUM', limit),
};
