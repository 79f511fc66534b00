import { createLoader, type Loader } from '@backline/upstream';
import type { EventsRuntime } from './config.ts';
import { type Gathered, gatherListings } from './domain/providers.ts';
import type { ArtistModel, Provider } from './models.ts';

export interface Loaders {
  listings: Loader<ArtistModel, Gathered>;
}

export function createLoaders(runtime: EventsRuntime, providers: Provider[]): Loaders {
  return { listings: createLoader(runtime, (artist) => gatherListings(providers, artist)) };
}
