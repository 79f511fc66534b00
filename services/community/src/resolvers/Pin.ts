import { fromParent } from '@backline/service/subgraph';
import type { PinResolvers } from '../generated/resolvers.ts';

export const Pin: PinResolvers = {
  __resolveReference: ({ id }, { loaders }) => loaders.pin(id),
  ...fromParent('id', 'title', 'link', 'image', 'createdAt'),
  author: ({ personId }, _arguments, { loaders }) => loaders.person(personId),
  user_id: ({ personId }) => personId,
  song: ({ songId }) => (songId ? { id: songId } : null),
};
