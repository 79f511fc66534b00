import { fromParent } from '@backline/service/subgraph';
import { TOWN_CREDIT } from '../domain/credits.ts';
import type { TownResolvers } from '../generated/resolvers.ts';

export const Town: TownResolvers = {
  ...fromParent('name', 'country', 'countryCode', 'latitude', 'longitude', 'timezone'),
  region: ({ regions }) => regions[0],
  attribution: () => TOWN_CREDIT,
};
