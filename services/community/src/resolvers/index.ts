import { fromParent } from '@backline/service/subgraph';
import type { Resolvers } from '../generated/resolvers.ts';
import type { SearchResultModel } from '../models.ts';
import { Artist } from './Artist.ts';
import { Comment } from './Comment.ts';
import { accountMutations } from './Mutation/accounts.ts';
import { followMutations } from './Mutation/follows.ts';
import { pinMutations } from './Mutation/pins.ts';
import { playlistMutations } from './Mutation/playlists.ts';
import { songMutations } from './Mutation/songs.ts';
import { Admin, Person, personType, User } from './Person.ts';
import { Pin } from './Pin.ts';
import { Playlist } from './Playlist.ts';
import { Query } from './Query.ts';
import { Song } from './Song.ts';
import { Subscription } from './Subscription.ts';
import { Tag } from './Tag.ts';

function ownType(row: SearchResultModel): 'User' | 'Admin' | 'Pin' | 'Playlist' {
  if ('email' in row) return personType(row);
  return 'link' in row ? 'Pin' : 'Playlist';
}

export const resolvers: Resolvers = {
  Query,
  Mutation: { ...accountMutations, ...pinMutations, ...songMutations, ...playlistMutations, ...followMutations },
  Subscription,
  User,
  Admin,
  Artist,
  Song,
  Pin,
  Comment,
  Playlist,
  Person,
  Node: { __resolveType: (node) => ('__typename' in node ? node.__typename : ownType(node)) },
  SearchResult: { __resolveType: ownType },
  Album: fromParent('id'),
  Podcast: fromParent('id'),
  Event: fromParent('id'),
  PlaylistEntry: { ...fromParent('id', 'songId'), song: ({ songId }) => ({ id: songId }) },
  IssuerSignIn: fromParent('url', 'verifier'),
  Tag,
  SongTag: { ...fromParent('value', 'songId'), song: ({ songId }) => ({ id: songId }) },
  PinConnection: fromParent('edges', 'pageInfo'),
  PinEdge: fromParent('cursor', 'node'),
  CommentConnection: fromParent('edges', 'pageInfo'),
  CommentEdge: fromParent('cursor', 'node'),
  SongConnection: { ...fromParent('edges', 'pageInfo'), isComplete: () => true },
  SongEdge: { ...fromParent('cursor', 'node'), songId: ({ node }) => node.id },
  ArtistConnection: fromParent('edges', 'pageInfo'),
  ArtistEdge: { ...fromParent('cursor', 'node'), artistId: ({ node }) => node.id },
  PlaylistConnection: fromParent('edges', 'pageInfo'),
  PlaylistEdge: fromParent('cursor', 'node'),
  PlaylistEntryConnection: fromParent('edges', 'pageInfo'),
  PlaylistEntryEdge: fromParent('cursor', 'node'),
  SongTagConnection: fromParent('edges', 'pageInfo'),
  SongTagEdge: fromParent('cursor', 'node'),
};
