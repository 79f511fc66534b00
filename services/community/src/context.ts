import type { CatalogClient } from './clients/catalog.ts';
import type { Accounts } from './domain/accounts.ts';
import type { Viewer } from './domain/viewer.ts';
import type { Loaders } from './loaders.ts';
import type { Store } from './store/index.ts';
import type { LiveEvents } from './store/live-events.ts';

export interface Context {
  viewer: Viewer;
  loaders: Loaders;
  store: Store;
  accounts: Accounts;
  catalog: CatalogClient;
  live: LiveEvents;
}
