import { fromParent } from '@backline/service/subgraph';
import type { PlaylistResolvers } from '../generated/resolvers.ts';
import { visiblePlaylist } from '../permissions.ts';

export const Playlist: PlaylistResolvers = {
  __resolveReference: ({ id }, context) => visiblePlaylist(id, context),
  ...fromParent('id', 'title', 'isPublic', 'size'),
  owner: ({ personId }, _arguments, { loaders }) => loaders.person.load(personId),
  entries: ({ id }, { limit }, { loaders }) => loaders.playlistEntries.load({ parentId: id, limit }),
};
