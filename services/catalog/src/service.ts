import { defineService } from '@backline/service/subgraph';
import { AppleChartsClient } from './clients/apple-charts.ts';
import { settings } from './config.ts';
import type { Context } from './context.ts';
import { createLoaders } from './loaders.ts';
import { Storefronts } from './repositories/storefronts.ts';
import { resolvers } from './resolvers/index.ts';

export const service = defineService({
  name: 'catalog',
  schema: new URL('../schema.graphql', import.meta.url),
  settings,
  resolvers,
  open(runtime) {
    const storefronts = new Storefronts(runtime);
    const charts = new AppleChartsClient(runtime);
    return { context: (): Context => ({ storefronts, charts, loaders: createLoaders(runtime, storefronts) }) };
  },
});
