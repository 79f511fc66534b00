import { createLoader } from '@backline/upstream';
import type { EventsRuntime } from './config.ts';
import { gatherListings, requireDirectory, type Sources } from './domain/sources.ts';
import type { Directory, Provider } from './models.ts';

export function createLoaders(
  runtime: EventsRuntime,
  providers: Provider[],
  directory: Directory | undefined,
): Sources {
  return {
    listings: createLoader(runtime, (artist) => gatherListings(providers, artist)),
    area: createLoader(runtime, (query) => requireDirectory(directory).area(query)),
    found: directory,
    listing: createLoader(runtime, (id) => requireDirectory(directory).listing(id)),
  };
}
