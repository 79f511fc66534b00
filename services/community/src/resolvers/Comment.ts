import { fromParent } from '@backline/service/subgraph';
import { cacheTag, tagField } from '../domain/cache-tags.ts';
import type { CommentResolvers } from '../generated/resolvers.ts';

export const Comment: CommentResolvers = {
  ...fromParent('id', 'text', 'songId', 'createdAt'),
  user: ({ author }, _arguments, _context, info) => {
    tagField(info, cacheTag.person(author.id));
    return author;
  },
  song: ({ songId }) => ({ id: songId }),
};
