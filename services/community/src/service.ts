import { defineService } from '@backline/service/subgraph';
import { Accounts } from './accounts.ts';
import { CatalogClient } from './clients/catalog.ts';
import { openMailer } from './clients/mailer.ts';
import { Database } from './clients/postgres/database.ts';
import { LiveEvents } from './clients/postgres/live-events.ts';
import { createStore } from './clients/store/index.ts';
import { sweepExpiredRows } from './clients/store/sweep.ts';
import { settings } from './config.ts';
import type { Context } from './context.ts';
import { createLoaders } from './loaders.ts';
import { resolvers } from './resolvers/index.ts';
import { Viewer } from './viewer.ts';

export const service = defineService({
  name: 'community',
  schema: new URL('../schema.graphql', import.meta.url),
  settings,
  resolvers,
  async open(runtime) {
    const sendLink = await openMailer(runtime);
    const database = new Database(runtime);
    await database.open();
    sweepExpiredRows(runtime, database.db);
    const store = createStore(runtime, database.db);
    const loaders = createLoaders(store);
    const accounts = new Accounts(runtime, store, loaders, sendLink);
    const catalog = new CatalogClient(runtime);
    const live = new LiveEvents(runtime, database);
    return {
      context: (request): Context => ({
        viewer: new Viewer(request, accounts),
        loaders,
        store,
        accounts,
        catalog,
        live,
      }),
      checkReady: () => Promise.all([database.checkReady(), live.connect()]),
    };
  },
});
