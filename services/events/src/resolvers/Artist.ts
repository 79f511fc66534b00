import { fromParent } from '@backline/service/subgraph';
import type { ArtistResolvers } from '../generated/resolvers.ts';
import { upcomingEvents } from '../schedule.ts';

export const Artist: ArtistResolvers = {
  ...fromParent('id'),
  events: (artist, choice, { loaders }) => upcomingEvents(loaders, artist, choice),
};
