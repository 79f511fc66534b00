import {
  type ApolloCache,
  type FieldMergeFunction,
  type FieldPolicy,
  InMemoryCache,
  type StoreObject,
} from '@apollo/client';
import { relayStylePagination } from '@apollo/client/utilities';
import { possibleTypes } from '../generated/graphql.ts';

/** Several parts of a page ask for the same entity. The null of one that failed must not blank the others. */
const keepOnFailure: FieldPolicy = { merge: (existing, incoming) => incoming ?? existing ?? null };

/** Joins the pages of a connection. Left to itself, Apollo's policy would store a failure's null as an empty list. */
function paged(keyArgs?: string[]): FieldPolicy {
  const relay: FieldPolicy = relayStylePagination(keyArgs);
  const append = relay.merge as FieldMergeFunction;
  return {
    ...relay,
    merge: (existing, incoming, options) => (incoming ? append(existing, incoming, options) : existing),
  };
}

export function createCache(): InMemoryCache {
  return new InMemoryCache({
    possibleTypes,
    typePolicies: {
      Query: {
        fields: {
          artist: keepOnFailure,
          song: keepOnFailure,
          searchCatalog: paged(['text', 'kinds']),
          pinFeed: paged(),
        },
      },
      Song: { fields: { commentFeed: paged(), tags: { merge: false } } },
      Person: { fields: { likedSongs: paged(), playlists: { merge: false } } },
      Playlist: { fields: { entries: { merge: false } } },
    },
  });
}

/** Takes something that was deleted out of every list that shows it. */
export function forget(cache: ApolloCache, entity: StoreObject): void {
  cache.evict({ id: cache.identify(entity) });
}
