import { defineService } from '@backline/service/subgraph';
import { settings } from './config.ts';
import type { Context } from './context.ts';
import { createLoaders } from './loaders.ts';
import { openProviders } from './providers.ts';
import { resolvers } from './resolvers/index.ts';

export const service = defineService({
  name: 'events',
  schema: new URL('../schema.graphql', import.meta.url),
  settings,
  resolvers,
  open(runtime) {
    const providers = openProviders(runtime);
    return { context: (): Context => ({ loaders: createLoaders(runtime, providers) }) };
  },
});
