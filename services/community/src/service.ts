import { limitMaxAge } from '@backline/service';
import { createOidcVerifier } from '@backline/service/identity';
import { Database } from '@backline/service/postgres';
import { defineService } from '@backline/service/subgraph';
import { CatalogClient } from './clients/catalog.ts';
import { EventsClient } from './clients/events.ts';
import { IssuerClient } from './clients/issuer.ts';
import { openMailer } from './clients/mailer.ts';
import { settings } from './config.ts';
import type { Context } from './context.ts';
import { Accounts } from './domain/accounts.ts';
import { createPublicReads } from './domain/public-reads.ts';
import { Tokens } from './domain/tokens.ts';
import { Viewer } from './domain/viewer.ts';
import { introspection } from './introspection.ts';
import { resolvers } from './resolvers/index.ts';
import { translateError } from './store/errors.ts';
import { createStore } from './store/index.ts';
import { LiveEvents } from './store/live-events.ts';
import { MIGRATIONS } from './store/migrations/index.ts';
import type { Tables } from './store/tables.ts';

export const service = defineService({
  name: 'community',
  schema: new URL('../schema.graphql', import.meta.url),
  settings,
  resolvers,
  async open(runtime) {
    const mailer = await openMailer(runtime);
    const url = runtime.settings.DATABASE_URL;
    const database = new Database<Tables>(runtime, { url, migrations: MIGRATIONS, translateError });
    await database.open();
    const store = createStore(runtime, database.db);
    const reads = createPublicReads(store);
    const accounts = new Accounts(runtime.settings, store, mailer);
    const tokens = new Tokens(runtime.settings, store, accounts, createOidcVerifier(runtime));
    const issuer = new IssuerClient(runtime);
    const catalog = new CatalogClient(runtime);
    const events = new EventsClient(runtime);
    const live = new LiveEvents(runtime, database);
    await live.checkAddress();
    return {
      context(request): Context {
        const viewer = new Viewer(request, accounts, tokens, store);
        // Whatever router is in front, someone signed in reads their own writes.
        if (viewer.hasToken) limitMaxAge(0);
        return { viewer, reads, store, accounts, issuer, catalog, events, live };
      },
      routes: { '/introspect': introspection(tokens) },
      checkReady: () => Promise.all([database.checkReady(), live.connect()]),
    };
  },
});
