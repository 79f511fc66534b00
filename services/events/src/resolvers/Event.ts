import { fromParent } from '@backline/service/subgraph';
import { encodeEventId } from '../domain/event-id.ts';
import { eventById } from '../domain/schedule.ts';
import type { EventResolvers } from '../generated/resolvers.ts';

export const Event: EventResolvers = {
  __resolveReference: ({ id }, { loaders }) => eventById(loaders, id),
  id: (event) => encodeEventId(event),
  ...fromParent('artist', 'title', 'url', 'providers', 'status', 'isOnline', 'venue', 'offers', 'lineup'),
  ...fromParent('date', 'endDate', 'time', 'datetime', 'timezone'),
  tickets: ({ offers }) => offers.find(({ status }) => status === 'available') ?? offers[0] ?? null,
};
