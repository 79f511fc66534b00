import type { CatalogClient } from './clients/catalog.ts';
import type { EventsClient } from './clients/events.ts';
import type { IssuerClient } from './clients/issuer.ts';
import type { Accounts } from './domain/accounts.ts';
import type { PublicReads } from './domain/public-reads.ts';
import type { Viewer } from './domain/viewer.ts';
import type { Store } from './store/index.ts';
import type { LiveEvents } from './store/live-events.ts';

export interface Context {
  viewer: Viewer;
  reads: PublicReads;
  store: Store;
  accounts: Accounts;
  issuer: IssuerClient;
  catalog: CatalogClient;
  events: EventsClient;
  live: LiveEvents;
}
