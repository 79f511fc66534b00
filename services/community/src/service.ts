import { defineService } from '@backline/service/subgraph';
import { CatalogClient } from './clients/catalog.ts';
import { openMailer } from './clients/mailer.ts';
import { settings } from './config.ts';
import type { Context } from './context.ts';
import { Accounts } from './domain/accounts.ts';
import { Viewer } from './domain/viewer.ts';
import { createLoaders } from './loaders.ts';
import { resolvers } from './resolvers/index.ts';
import { Database } from './store/database.ts';
import { createStore } from './store/index.ts';
import { LiveEvents } from './store/live-events.ts';
import { sweepExpiredRows } from './store/sweep.ts';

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
