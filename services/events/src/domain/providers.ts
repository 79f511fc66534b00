import { addWarning, PublicError } from '@backline/service';
import { UpstreamError } from '@backline/upstream';
import type { ArtistModel, Listing, Provider } from '../models.ts';

export interface Gathered {
  listings: Listing[];
  /** Why one provider's listings are missing. */
  failure: UpstreamError | undefined;
}

/** Asks all providers side by side, and fails only if none of them answers. */
export async function gatherListings(providers: Provider[], artist: ArtistModel): Promise<Gathered> {
  if (providers.length === 0) {
    const message = 'Concerts need a key. Set TICKETMASTER_API_KEY, BANDSINTOWN_APP_ID or both.';
    throw new PublicError('UPSTREAM_NOT_CONFIGURED', message);
  }
  const failures: UpstreamError[] = [];
  const answers = await Promise.all(
    providers.map((provider, position) =>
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
