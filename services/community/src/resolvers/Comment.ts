import { fromParent } from '@backline/service/subgraph';
import type { CommentResolvers } from '../generated/resolvers.ts';

export const Comment: CommentResolvers = {
  ...fromParent('id', 'text', 'createdAt'),
  user: ({ personId }, _arguments, { loaders }) => loaders.person.load(personId),
  song: ({ songId }) => ({ id: songId }),
};
