import { fromParent } from '@backline/service/subgraph';
import { order, readPage } from '../domain/paging.ts';
import { visiblePlaylist } from '../domain/permissions.ts';
import type { PlaylistResolvers } from '../generated/resolvers.ts';

export const Playlist: PlaylistResolvers = {
  __resolveReference: ({ id }, context) => visiblePlaylist(id, context),
  ...fromParent('id', 'title', 'isPublic', 'size', 'createdAt'),
  owner: ({ personId }, _arguments, { reads }, info) => reads.person(personId, info),
  entries: ({ id }, { limit }, { store }) =>
    store.entries.ofPlaylist({ playlistId: id, after: order.playing.start, limit }),
  entryFeed: ({ id }, paging, { store }) =>
    readPage(`entries ${id}`, paging, order.playing, (page) => store.entries.ofPlaylist({ playlistId: id, ...page })),
};
