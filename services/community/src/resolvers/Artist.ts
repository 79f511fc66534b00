import { fromParent } from '@backline/service/subgraph';
import { valid } from '../domain/input.ts';
import type { ArtistResolvers } from '../generated/resolvers.ts';
import { referenceChecked } from './references.ts';

export const Artist: ArtistResolvers = {
  __resolveReference: referenceChecked(valid.artistId),
  ...fromParent('id'),
  isFollowed: ({ id }, _arguments, { store, viewer }) =>
    viewer.own((personId) => store.follows.exists({ personId, id })),
  followers: ({ id }, _arguments, { reads }, info) => reads.followers({ id }, info),
};
