import { fromParent } from '@backline/service/subgraph';
import { valid } from '../domain/input.ts';
import { readFeed } from '../domain/paging.ts';
import type { SongResolvers } from '../generated/resolvers.ts';
import { NEWEST } from '../store/lookups.ts';
import { referenceChecked } from './references.ts';

export const Song: SongResolvers = {
  __resolveReference: referenceChecked(valid.songId),
  ...fromParent('id'),
  description: ({ id }, _arguments, { loaders }) => loaders.description({ songId: id }),
  isLiked: ({ id }, _arguments, { store, viewer }) => viewer.own((personId) => store.likes.exists({ personId, id })),
  likes: ({ id }, _arguments, { loaders }) => loaders.likes({ id }),
  listens: ({ id }, _arguments, { loaders }) => loaders.listens({ songId: id }),
  tags: async ({ id }, { limit }, { loaders, viewer }) =>
    loaders.tags({ songId: id, limit, viewerId: (await viewer.claimedId()) ?? null }),
  commentCount: ({ id }, _arguments, { loaders }) => loaders.commentCount({ songId: id }),
  comments: ({ id }, { limit }, { loaders }) => loaders.comments({ songId: id, limit, before: NEWEST }),
  commentFeed: ({ id }, paging, { loaders }) =>
    readFeed(`comments ${id}`, paging, (page) => loaders.comments({ songId: id, ...page })),
};
