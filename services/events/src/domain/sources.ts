import { addWarning, PublicError } from '@backline/service';
import { type Loader, UpstreamError } from '@backline/upstream';
import type { AreaPage, AreaQuery, ArtistModel, Directory, EventModel, Listing, Provider } from '../models.ts';

export interface Gathered {
  listings: Listing[];
  /** Why one provider's listings are missing. */
  failure: UpstreamError | undefined;
}

export interface Loaders {
  listings: Loader<ArtistModel, Gathered>;
  area: Loader<AreaQuery, AreaPage>;
  /** By its id at Ticketmaster. */
  listing: Loader<string, Listing | null>;
  whole: Loader<EventModel, EventModel>;
}

/** Where one request gets its listings. */
export interface Sources {
  loaders: Loaders;
  providers: Provider[];
  /** Undefined with no Ticketmaster key. */
  directory: Directory | undefined;
}

export function requireProviders(providers: Provider[]): Provider[] {
  if (providers.length > 0) return providers;
  const message = 'Concerts need a key. Set TICKETMASTER_API_KEY, BANDSINTOWN_APP_ID or both.';
  throw new PublicError('UPSTREAM_NOT_CONFIGURED', message);
}

export function requireDirectory(directory: Directory | undefined): Directory {
  if (directory) return directory;
  const message = 'Concerts by place need a Ticketmaster key. Set TICKETMASTER_API_KEY.';
  throw new PublicError('UPSTREAM_NOT_CONFIGURED', message);
}

/** Asks all providers side by side, and fails only if none of them answers. */
export async function gatherListings(providers: Provider[], artist: ArtistModel): Promise<Gathered> {
  const failures: UpstreamError[] = [];
  const answers = await Promise.all(
    requireProviders(providers).map((provider, position) =>
      provider.listings(artist).catch((error: unknown) => {
        if (!(error instanceof UpstreamError)) throw error;
        failures[position] = error;
        return null;
      }),
    ),
  );
  const failure = failures.find(Boolean);
  if (answers.every((answer) => answer === null)) throw failure;
  if (failure) addWarning(failure);
  return { listings: answers.flatMap((answer) => answer ?? []), failure };
}
