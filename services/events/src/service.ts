import { defineService } from '@backline/service/subgraph';
import { BandsintownClient } from './clients/bandsintown.ts';
import { TicketmasterClient } from './clients/ticketmaster.ts';
import { settings } from './config.ts';
import type { Context } from './context.ts';
import { createLoaders } from './loaders.ts';
import { resolvers } from './resolvers/index.ts';

export const service = defineService({
  name: 'events',
  schema: new URL('../schema.graphql', import.meta.url),
  settings,
  resolvers,
  open(runtime) {
    const { BANDSINTOWN_APP_ID, TICKETMASTER_API_KEY } = runtime.settings;
    const bandsintown = BANDSINTOWN_APP_ID ? new BandsintownClient(runtime, BANDSINTOWN_APP_ID) : undefined;
    const ticketmaster = TICKETMASTER_API_KEY ? new TicketmasterClient(runtime, TICKETMASTER_API_KEY) : undefined;
    const providers = [bandsintown, ticketmaster].filter((provider) => provider !== undefined);
    return {
      context: (): Context => ({
        providers,
        directory: ticketmaster,
        loaders: createLoaders(runtime, providers, ticketmaster),
      }),
    };
  },
});
