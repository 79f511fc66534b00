import { createLoader } from '@backline/upstream';
import type { EventsRuntime } from './config.ts';
import { encodeEventId } from './domain/event-id.ts';
import { gatherListings, type Loaders, requireDirectory } from './domain/sources.ts';
import { wholeConcert } from './domain/whole-concert.ts';
import type { Directory, Provider } from './models.ts';

export function createLoaders(
  runtime: EventsRuntime,
  providers: Provider[],
  directory: Directory | undefined,
): Loaders {
  const other = providers.find(({ name }) => name !== directory?.name);
  return {
    listings: createLoader(runtime, (artist) => gatherListings(providers, artist)),
    area: createLoader(runtime, (query) => requireDirectory(directory).area(query)),
    listing: createLoader(runtime, (id) => requireDirectory(directory).listing(id)),
    whole: createLoader(
      runtime,
      (event) => wholeConcert(other, event),
      ({ key }) => encodeEventId(key),
    ),
  };
}
