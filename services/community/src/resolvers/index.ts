import { fromParent } from '@backline/service/subgraph';
import type { Resolvers } from '../generated/resolvers.ts';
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
  SearchResult: {
    __resolveType(result) {
      if ('email' in result) return personType(result);
      return 'link' in result ? 'Pin' : 'Playlist';
    },
  },
  PlaylistEntry: { ...fromParent('id', 'songId'), song: ({ songId }) => ({ id: songId }) },
  Tag,
  PinConnection: fromParent('edges', 'pageInfo'),
  PinEdge: fromParent('cursor', 'node'),
  CommentConnection: fromParent('edges', 'pageInfo'),
  CommentEdge: fromParent('cursor', 'node'),
  SongConnection: { ...fromParent('edges', 'pageInfo'), isComplete: () => true },
  SongEdge: { ...fromParent('cursor', 'node'), songId: ({ node }) => node.id },
};
