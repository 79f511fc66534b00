import { defineService } from '@backline/service/subgraph';
import { DailyClient } from './clients/daily.ts';
import { GeocodingClient } from './clients/geocoding.ts';
import { OpenMeteoApi } from './clients/open-meteo-api.ts';
import { settings } from './config.ts';
import type { Context } from './context.ts';
import { createLoaders } from './loaders.ts';
import { resolvers } from './resolvers/index.ts';

export const service = defineService({
  name: 'weather',
  schema: new URL('../schema.graphql', import.meta.url),
  settings,
  resolvers,
  open(runtime) {
    const api = new OpenMeteoApi(runtime);
    const daily = new DailyClient(api);
    const geocoding = new GeocodingClient(api);
    return { context: (): Context => ({ loaders: createLoaders(runtime, daily, geocoding) }) };
  },
});
