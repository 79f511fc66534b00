import { fromParent } from '@backline/service/subgraph';
import type { Resolvers } from '../generated/resolvers.ts';
import { Event } from './Event.ts';
import { Query } from './Query.ts';
import { Weather } from './Weather.ts';

export const resolvers: Resolvers = {
  Query,
  Event,
  Weather,
  Temperature: fromParent('high', 'low', 'unit'),
};
