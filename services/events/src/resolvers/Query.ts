import type { QueryResolvers } from '../generated/resolvers.ts';
import { eventById } from '../schedule.ts';

export const Query: QueryResolvers = {
  event: (_root, { id }, { loaders }) => eventById(loaders, id),
};
