import { fromParent } from '@backline/service/subgraph';
import { cacheTag, tagResponse } from '../domain/cache-tags.ts';
import type { CommentResolvers } from '../generated/resolvers.ts';

export const Comment: CommentResolvers = {
  ...fromParent('id', 'text', 'createdAt'),
  user: ({ author }) => {
    tagResponse(cacheTag.person(author.id));
    return author;
  },
  song: ({ songId }) => ({ id: songId }),
};
