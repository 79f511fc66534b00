import { fromParent } from '@backline/service/subgraph';
import { visiblePlaylist } from '../domain/permissions.ts';
import type { PlaylistResolvers } from '../generated/resolvers.ts';

export const Playlist: PlaylistResolvers = {
  __resolveReference: ({ id }, context) => visiblePlaylist(id, context),
  ...fromParent('id', 'title', 'isPublic', 'size'),
  owner: ({ personId }, _arguments, { loaders }) => loaders.person(personId),
  entries: ({ id }, { limit }, { store }) => store.playlists.entries({ playlistId: id, limit }),
};
