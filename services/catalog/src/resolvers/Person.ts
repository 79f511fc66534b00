import { fromParent } from '@backline/service/subgraph';
import type { PersonResolvers } from '../generated/resolvers.ts';

export const Person: PersonResolvers = {
  __resolveReference: (person) => person,
  ...fromParent('id'),
  newReleases: ({ followedArtistIds }, { limit }, { storefronts }) =>
    followedArtistIds && storefronts.get().newReleases.of(followedArtistIds, limit),
};
