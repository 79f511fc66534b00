import { defineService } from '@backline/service/subgraph';
import { settings } from './config.ts';
import type { Context } from './context.ts';
import { openCatalog } from './domain/catalog.ts';
import { createLoaders } from './loaders.ts';
import { resolvers } from './resolvers/index.ts';

export const service = defineService({
  name: 'catalog',
  schema: new URL('../schema.graphql', import.meta.url),
  settings,
  resolvers,
  open(runtime) {
    const catalog = openCatalog(runtime);
    return { context: (): Context => ({ catalog, loaders: createLoaders(runtime, catalog) }) };
  },
});
