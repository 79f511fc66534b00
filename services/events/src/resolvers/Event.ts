import { fromParent } from '@backline/service/subgraph';
import { concertByReference } from '../domain/artist-concerts.ts';
import { encodeEventId } from '../domain/event-id.ts';
import type { EventResolvers } from '../generated/resolvers.ts';

export const Event: EventResolvers = {
  __resolveReference: ({ id }, { loaders }) => concertByReference(loaders, id),
  id: ({ key }) => encodeEventId(key),
  ...fromParent('artist', 'title', 'url', 'providers', 'status', 'isOnline', 'isSoldOut', 'venue', 'offers', 'lineup'),
  ...fromParent('date', 'endDate', 'time', 'datetime', 'timezone'),
  tickets: ({ offers }) => offers.find(({ status }) => status === 'available') ?? offers[0] ?? null,
};
