import { type ApolloCache, type FieldPolicy, InMemoryCache, type StoreObject } from '@apollo/client';
import { relayStylePagination } from '@apollo/client/utilities';
import { possibleTypes } from '../generated/graphql.ts';

/** Several parts of a page ask for the same entity. The null of one that failed must not blank the others. */
const keepOnFailure: FieldPolicy = { merge: (existing, incoming) => incoming ?? existing ?? null };

export function createCache(): InMemoryCache {
  return new InMemoryCache({
    possibleTypes,
    typePolicies: {
      Query: {
        fields: {
          artist: keepOnFailure,
          song: keepOnFailure,
          searchCatalog: relayStylePagination(['text', 'kinds']),
          pinFeed: relayStylePagination(),
        },
      },
      Song: { fields: { commentFeed: relayStylePagination(), tags: { merge: false } } },
      Person: { fields: { likedSongs: relayStylePagination(), playlists: { merge: false } } },
      Playlist: { fields: { entries: { merge: false } } },
    },
  });
}

/** Takes something that was deleted out of every list that shows it. */
export function forget(cache: ApolloCache, entity: StoreObject): void {
  cache.evict({ id: cache.identify(entity) });
}
