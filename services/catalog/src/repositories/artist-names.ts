import { addWarning } from '@backline/service';
import type { UpstreamError } from '@backline/upstream';
import { OVER_BUDGET, orFailure, upstreamFailure } from './fallbacks.ts';
import { IDS_PER_LOOKUP } from './items.ts';
import type { Storefronts } from './storefronts.ts';

const MOST_ARTISTS_ASKED = 2 * IDS_PER_LOOKUP;

/** The default storefront's name for each artist who is held, and for the first of the others. The next request goes on. */
export async function knownNames(storefronts: Storefronts, ids: readonly string[]): Promise<(string | null)[]> {
  const { country, items } = storefronts.get(storefronts.default);
  const held = await Promise.all(ids.map((id) => items.held('ARTIST', id)));
  const unknown = ids.filter((_, index) => held[index] === undefined);
  const unasked = new Set(unknown.slice(MOST_ARTISTS_ASKED));
  if (unasked.size > 0) addWarning(OVER_BUDGET);

  const failures: { failure: UpstreamError }[] = [];
  const names = await Promise.all(
    ids.map(async (id, index) => {
      if (unasked.has(id)) return null;
      try {
        return (held[index] ?? (await storefronts.find(['ARTIST'], { id, storefront: country })))?.name ?? null;
      } catch (failure) {
        failures.push({ failure: upstreamFailure(failure) });
        return null;
      }
    }),
  );
  orFailure(names.filter(Boolean), failures);
  return names;
}
