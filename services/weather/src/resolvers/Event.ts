import { isCalendarDate, PublicError } from '@backline/service';
import { fromParent } from '@backline/service/subgraph';
import { UpstreamError } from '@backline/upstream';
import { pointOf } from '../domain/places/address.ts';
import type { EventResolvers } from '../generated/resolvers.ts';

function rewordOutage(error: unknown): never {
  if (!(error instanceof UpstreamError) || error.code !== 'UPSTREAM_UNAVAILABLE') throw error;
  throw new PublicError(error.code, 'Unable to retrieve weather data for event', { upstream: error.upstream });
}

export const Event: EventResolvers = {
  ...fromParent('id'),
  weather: ({ date, isOnline, venue }, _arguments, { loaders }) => {
    if (isOnline || !venue || !isCalendarDate(date)) return null;
    const point = pointOf(venue);
    const weather = point
      ? loaders.weatherAt.load({ point, date })
      : loaders.weatherIn.load({ address: { ...venue, isListing: true }, date });
    return weather.catch(rewordOutage);
  },
};
