import { encodeComponent } from '@backline/upstream';
import type { Listing } from '../models.ts';

/** A shorter key could stand in a link by chance. */
const SHORTEST_TELLING_KEY = 8;

function withoutKey(link: string | null, key: string): string | null {
  if (link === null) return null;
  const holdsKey = (text: string): boolean =>
    key.length >= SHORTEST_TELLING_KEY && (text.includes(key) || text.includes(encodeComponent(key)));
  const url = new URL(link);
  for (const [name, value] of [...url.searchParams]) {
    if (/^(app_id|apikey)$/i.test(name) || value === key || holdsKey(value)) url.searchParams.delete(name);
  }
  return holdsKey(url.href) ? null : url.href;
}

/** Takes our key out of every link. A link that holds it outside its query is dropped. */
export function hideKey(listing: Listing, key: string): Listing {
  return {
    ...listing,
    url: withoutKey(listing.url, key),
    offers: listing.offers.map((offer) => ({ ...offer, url: withoutKey(offer.url, key) })),
  };
}
