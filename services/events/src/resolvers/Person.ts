import { fromParent } from '@backline/service/subgraph';
import { followedConcerts } from '../domain/followed-concerts.ts';
import type { PersonResolvers } from '../generated/resolvers.ts';

export const Person: PersonResolvers = {
  ...fromParent('id'),
  // Community withholds the list from anyone but its owner, and its error stands for this field.
  upcomingConcerts: ({ followedArtistsForConcerts: followed }, choice, { providers }) =>
    followed ? followedConcerts(providers, followed, choice) : null,
};
