import {
  type ApolloCache,
  type FieldMergeFunction,
  type FieldPolicy,
  InMemoryCache,
  type StoreObject,
} from '@apollo/client';
import { relayStylePagination } from '@apollo/client/utilities';
import { possibleTypes } from '../generated/graphql.ts';

/** The null of a passing failure must not erase what the cache knew. `reportsLink` marks such responses. */
const keepOnFailure: FieldPolicy = {
  merge: (existing, incoming, { extensions }) => incoming ?? (extensions?.hasFailed ? existing : null) ?? null,
};

/** One entry for every `limit`, so that a list stays on the page while a longer one loads. */
function growing(...keyArgs: string[]): FieldPolicy {
  return { ...keepOnFailure, keyArgs };
}

/** Joins the pages of a connection. Left to itself, Apollo's policy would store a failure's null as an empty list. */
function paged(keyArgs?: string[]): FieldPolicy {
  const relay: FieldPolicy = relayStylePagination(keyArgs);
  const append = relay.merge as FieldMergeFunction;
  return {
    ...relay,
    merge: (existing, incoming, options) => (incoming ? append(existing, incoming, options) : (existing ?? null)),
  };
}

function kept(...fields: string[]): Record<string, FieldPolicy> {
  return Object.fromEntries(fields.map((field) => [field, keepOnFailure]));
}

export function createCache(): InMemoryCache {
  return new InMemoryCache({
    possibleTypes,
    typePolicies: {
      Query: {
        fields: {
          ...kept('me', 'person', 'artist', 'album', 'song', 'playlist', 'pins', 'mostPlayedSongs'),
          topSongs: growing(),
          topAlbums: growing(),
          users: growing(),
          concertsNear: growing('near', 'from', 'to'),
          searchCatalog: paged(['text', 'kinds']),
          pinFeed: paged(),
        },
      },
      Artist: {
        fields: {
          ...kept('biography', 'picture', 'website', 'followers', 'isFollowed'),
          songs: growing(),
          albums: growing(),
          events: growing(),
        },
      },
      Album: { fields: kept('songs') },
      Song: {
        fields: { ...kept('lyricsDetail', 'tablature', 'isLiked', 'likes', 'listens', 'tags'), commentFeed: paged() },
      },
      Event: { fields: kept('weather', 'artist') },
      Person: {
        fields: {
          ...kept('playlists', 'followedArtists'),
          pins: growing(),
          upcomingConcerts: growing('near'),
          likedSongs: paged(),
        },
      },
      Playlist: { fields: kept('entries') },
      PlaylistEntry: { fields: kept('song') },
    },
  });
}

/** Takes something that was deleted out of every list that shows it. */
export function forget(cache: ApolloCache, entity: StoreObject): void {
  cache.evict({ id: cache.identify(entity) });
}
