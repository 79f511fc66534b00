import { addCacheTags } from '@backline/service';
import { fromParent } from '@backline/service/subgraph';
import { cacheTag } from '../domain/cache-tags.ts';
import type { CommentResolvers } from '../generated/resolvers.ts';

export const Comment: CommentResolvers = {
  ...fromParent('id', 'text', 'createdAt'),
  user: ({ author }) => {
    addCacheTags(cacheTag.person(author.id));
    return author;
  },
  song: ({ songId }) => ({ id: songId }),
};
