import { fromParent } from '@backline/service/subgraph';
import type { Resolvers } from '../generated/resolvers.ts';
import { Event } from './Event.ts';
import { Query } from './Query.ts';
import { Town } from './Town.ts';
import { Weather } from './Weather.ts';

export const resolvers: Resolvers = {
  Query,
  Event,
  Town,
  Weather,
  Temperature: fromParent('high', 'low', 'unit'),
};
