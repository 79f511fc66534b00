import { fromParent } from '@backline/service/subgraph';
import type { Resolvers } from '../generated/resolvers.ts';
import { Artist } from './Artist.ts';
import { Event } from './Event.ts';
import { Person } from './Person.ts';
import { Query } from './Query.ts';

export const resolvers: Resolvers = {
  Query,
  Artist,
  Event,
  Person,
  Venue: fromParent('name', 'latitude', 'longitude', 'city', 'region', 'country', 'countryCode'),
  Ticket: fromParent('status', 'url', 'provider'),
};
