import { fromParent } from '@backline/service/subgraph';
import type { Resolvers } from '../generated/resolvers.ts';
import { Artist } from './Artist.ts';

export const resolvers: Resolvers = {
  Artist,
  Biography: fromParent('text', 'language', 'url', 'license'),
  Picture: fromParent('url', 'author', 'license', 'licenseUrl', 'pageUrl'),
};
