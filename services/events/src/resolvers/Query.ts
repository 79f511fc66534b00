import { concertById } from '../domain/artist-concerts.ts';
import { nearbyConcerts } from '../domain/nearby-concerts.ts';
import type { QueryResolvers } from '../generated/resolvers.ts';

export const Query: QueryResolvers = {
  event: (_root, { id }, sources) => concertById(sources, id),
  concertsNear: (_root, choice, sources) => nearbyConcerts(sources, choice),
};
