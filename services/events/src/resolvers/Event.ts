import { fromParent } from '@backline/service/subgraph';
import type { Context } from '../context.ts';
import { concertByReference } from '../domain/artist-concerts.ts';
import { headlinerOver } from '../domain/billing.ts';
import { encodeEventId } from '../domain/event-id.ts';
import type { EventResolvers } from '../generated/resolvers.ts';
import type { EventModel } from '../models.ts';

/** For a field that any provider may add to. A search by place asks the other one only when such a field is selected. */
function ofWhole<Value>(read: (event: EventModel) => Value, isSettled?: (event: EventModel) => boolean) {
  return (event: EventModel, _arguments: unknown, { loaders }: Context): Value | Promise<Value> =>
    event.isFromDirectory && !isSettled?.(event) ? loaders.whole.load(event).then(read) : read(event);
}

const hasTime = ({ time }: EventModel): boolean => time !== null;

export const Event: EventResolvers = {
  __resolveReference: ({ id }, sources) => concertByReference(sources, id),
  id: ({ key }) => encodeEventId(key),
  uid: ({ uid, key }) => uid ?? encodeEventId(key),
  headliner: headlinerOver,
  ...fromParent('artist', 'title', 'url', 'status', 'isOnline', 'venue', 'date', 'endDate', 'timezone'),
  time: ofWhole(({ time }) => time, hasTime),
  datetime: ofWhole(({ datetime }) => datetime, hasTime),
  providers: ofWhole(({ providers }) => providers),
  isSoldOut: ofWhole(({ isSoldOut }) => isSoldOut),
  lineup: ofWhole(({ lineup }) => lineup),
  offers: ofWhole(({ offers }) => offers),
  tickets: ofWhole(({ offers }) => offers.find(({ status }) => status === 'available') ?? offers[0] ?? null),
};
