import type { Accounts } from './accounts.ts';
import type { CatalogClient } from './clients/catalog.ts';
import type { LiveEvents } from './clients/postgres/live-events.ts';
import type { Store } from './clients/store/index.ts';
import type { Loaders } from './loaders.ts';
import type { Viewer } from './viewer.ts';

export interface Context {
  viewer: Viewer;
  loaders: Loaders;
  store: Store;
  accounts: Accounts;
  catalog: CatalogClient;
  live: LiveEvents;
}
