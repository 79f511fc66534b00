import { fromParent } from '@backline/service/subgraph';
import { upcomingEvents } from '../domain/schedule.ts';
import type { ArtistResolvers } from '../generated/resolvers.ts';

export const Artist: ArtistResolvers = {
  ...fromParent('id'),
  events: (artist, choice, { loaders }) => upcomingEvents(loaders, artist, choice),
};
