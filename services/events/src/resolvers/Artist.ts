import { forEntity } from '@backline/service';
import { fromParent } from '@backline/service/subgraph';
import { artistConcerts } from '../domain/artist-concerts.ts';
import type { ArtistResolvers } from '../generated/resolvers.ts';

export const Artist: ArtistResolvers = {
  ...fromParent('id'),
  events: (artist, choice, sources, info) => forEntity(info, () => artistConcerts(sources, artist, choice)),
};
