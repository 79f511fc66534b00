import { fromParent } from '@backline/service/subgraph';
import type { PinResolvers } from '../generated/resolvers.ts';

export const Pin: PinResolvers = {
  __resolveReference: ({ id }, { reads }, info) => reads.pin(id, info),
  ...fromParent('id', 'title', 'link', 'image', 'songId', 'createdAt'),
  author: ({ personId }, _arguments, { reads }, info) => reads.person(personId, info),
  user_id: ({ personId }) => personId,
  song: ({ songId }) => (songId ? { id: songId } : null),
};
