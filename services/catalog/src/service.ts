import { defineService } from '@backline/service/subgraph';
import { ItunesClient } from './clients/itunes.ts';
import { settings } from './config.ts';
import type { Context } from './context.ts';
import { createLoaders } from './loaders.ts';
import { resolvers } from './resolvers/index.ts';

export const service = defineService({
  name: 'catalog',
  schema: new URL('../schema.graphql', import.meta.url),
  settings,
  resolvers,
  open(runtime) {
    const itunes = new ItunesClient(runtime);
    return { context: (): Context => ({ loaders: createLoaders(runtime, itunes) }) };
  },
});
