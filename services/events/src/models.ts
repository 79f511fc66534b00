export type ProviderName = 'BANDSINTOWN' | 'TICKETMASTER';
export type Status = 'SCHEDULED' | 'RESCHEDULED' | 'POSTPONED' | 'CANCELLED';

/** The id is the artist's at iTunes, to which both providers link. */
export interface ArtistModel {
  id: string;
  name: string;
}

export interface VenueModel {
  name: string | null;
  latitude: string | null;
  longitude: string | null;
  city: string | null;
  region: string | null;
  country: string | null;
  countryCode: string | null;
}

export interface TicketModel {
  status: 'available' | 'unavailable';
  url: string | null;
  provider: ProviderName;
}

interface Details {
  title: string | null;
  url: string | null;
  status: Status;
  isOnline: boolean;
  date: string;
  endDate: string | null;
  time: string | null;
  datetime: string | null;
  timezone: string | null;
  venue: VenueModel | null;
  offers: TicketModel[];
  lineup: string[];
}

/** One row from one provider. Several can describe the same concert. */
export interface Listing extends Details {
  provider: ProviderName;
  /** It sells parking, an upgrade or the like. */
  isAddOn: boolean;
}

export interface Concert extends Details {
  providers: ProviderName[];
  /** What it was merged from, the most trusted first. */
  listings: Listing[];
}

export interface EventModel extends Concert {
  artist: ArtistModel;
  /** What tells it from the artist's other concerts that day, if there are any. */
  mark: string | null;
}

export interface Provider {
  /** Empty for an artist that the provider does not know. */
  listings(artist: ArtistModel): Promise<Listing[]>;
}
