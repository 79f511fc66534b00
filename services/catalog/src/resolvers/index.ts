import { fromParent } from '@backline/service/subgraph';
import type { Resolvers } from '../generated/resolvers.ts';
import { Album } from './Album.ts';
import { Artist } from './Artist.ts';
import { Person } from './Person.ts';
import { Podcast } from './Podcast.ts';
import { Query } from './Query.ts';
import { Song } from './Song.ts';

const TYPE_NAMES = { ARTIST: 'Artist', ALBUM: 'Album', SONG: 'Song', PODCAST: 'Podcast' } as const;

export const resolvers: Resolvers = {
  Query,
  Artist,
  Song,
  Album,
  Podcast,
  Person,
  Audio: { __resolveType: ({ kind }) => TYPE_NAMES[kind] },
  CatalogItem: { __resolveType: ({ kind }) => TYPE_NAMES[kind] },
  CatalogConnection: fromParent('edges', 'pageInfo'),
  CatalogEdge: fromParent('cursor', 'node'),
  AlbumConnection: fromParent('edges', 'pageInfo', 'isComplete'),
  AlbumEdge: fromParent('cursor', 'node'),
  SongConnection: fromParent('edges', 'pageInfo', 'isComplete'),
  SongEdge: { ...fromParent('cursor', 'node'), songId: ({ node }) => node.id },
};
