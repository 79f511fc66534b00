import { fromParent } from '@backline/service/subgraph';
import { valid } from '../domain/input.ts';
import { readFeed } from '../domain/paging.ts';
import type { SongResolvers } from '../generated/resolvers.ts';
import { NEWEST } from '../store/lookups.ts';
import { referenceChecked } from './references.ts';

export const Song: SongResolvers = {
  __resolveReference: referenceChecked(valid.songId),
  ...fromParent('id'),
  description: ({ id }, _arguments, { reads }, info) => reads.description({ songId: id }, info),
  isLiked: ({ id }, _arguments, { store, viewer }) => viewer.own((personId) => store.likes.exists({ personId, id })),
  likes: ({ id }, _arguments, { reads }, info) => reads.likes({ id }, info),
  listens: ({ id }, _arguments, { reads }, info) => reads.listens({ songId: id }, info),
  tags: async ({ id }, { limit }, { reads, viewer }, info) =>
    reads.tags({ songId: id, limit, viewerId: (await viewer.claimedId()) ?? null }, info),
  commentCount: ({ id }, _arguments, { reads }, info) => reads.commentCount({ songId: id }, info),
  comments: ({ id }, { limit }, { reads }, info) => reads.comments({ songId: id, limit, before: NEWEST }, info),
  commentFeed: ({ id }, paging, { reads }, info) =>
    readFeed(`comments ${id}`, paging, (page) => reads.comments({ songId: id, ...page }, info)),
};
