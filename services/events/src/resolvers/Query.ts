import { eventById } from '../domain/schedule.ts';
import type { QueryResolvers } from '../generated/resolvers.ts';

export const Query: QueryResolvers = {
  event: (_root, { id }, { loaders }) => eventById(loaders, id),
};
