import { numberBetween, searchText } from '@backline/service/subgraph';
import type { QueryResolvers } from '../generated/resolvers.ts';

function optionalText(argument: string, value: string | null | undefined): string | undefined {
  return value?.trim() ? searchText(argument, value) : undefined;
}

export const Query: QueryResolvers = {
  weather: (_root, { latitude, longitude, date }, { loaders }) => {
    const point = {
      latitude: numberBetween('latitude', latitude, -90, 90),
      longitude: numberBetween('longitude', longitude, -180, 180),
    };
    return loaders.weatherAt.load({ point, date });
  },
  forecast: (_root, { city, region, country, date }, { loaders }) => {
    const address = {
      city: searchText('city', city),
      region: optionalText('region', region),
      country: optionalText('country', country),
    };
    return loaders.weatherIn.load({ address, date });
  },
  towns: async (_root, { name, limit }, { loaders }) =>
    (await loaders.towns.load({ city: searchText('name', name) })).slice(0, limit),
};
