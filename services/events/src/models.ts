export type ProviderName = 'BANDSINTOWN' | 'TICKETMASTER';
export type Status = 'SCHEDULED' | 'RESCHEDULED' | 'POSTPONED' | 'CANCELLED';

/** The id is the artist's at iTunes, to which both providers link. */
export interface ArtistModel {
  id: string;
  name: string;
}

/** What the gateway passes on from the catalog. The default storefront's name keeps ids alike in every country. */
export interface CatalogArtist extends ArtistModel {
  defaultName?: string;
}

/** What the gateway passes on from community and the catalog. */
export interface PersonModel {
  id: string;
  /** Null for anyone but the viewer. An artist is null, or has no name, if the catalog does not know them, or not yet. */
  followedArtistsForConcerts?: ({ id?: string; name?: string; defaultNameIfKnown?: string | null } | null)[] | null;
}

export interface Point {
  latitude: number;
  longitude: number;
}

export interface Circle extends Point {
  radiusKm: number;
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
  isSoldOut: boolean;
  date: string;
  endDate: string | null;
  time: string | null;
  datetime: string | null;
  timezone: string | null;
  venue: VenueModel | null;
  offers: TicketModel[];
  lineup: string[];
}

/** What a row says about the thing that it sells, before it is compared with the artist's other rows. */
export interface Evidence {
  /** An add-on is parking, an upgrade or the like. A doubtful row is one only if there is a show for it to go with. */
  sells: 'show' | 'doubtful' | 'add-on' | 'pass';
  isFestival: boolean;
  spansDays: boolean;
  /** The title's words, less the performers' names. */
  titleWords: string[];
}

/** One row from one provider. Several can describe the same concert. */
export interface Listing extends Details {
  provider: ProviderName;
  /** The row's id at Ticketmaster, which can look it up again. */
  ticketmasterId: string | null;
  bandsintownId?: string | null;
  /** Null for Bandsintown, where artists list only their own shows. */
  evidence: Evidence | null;
}

export interface Concert extends Details {
  providers: ProviderName[];
  /** A provider's own id, which outlives a change of day. */
  uid: string | undefined;
  /** What it was merged from, the most trusted first and its add-ons last. */
  listings: Listing[];
}

/** Providers disagree on a concert's venue, town and time, but not on its artist and day. */
export interface ArtistDayKey {
  artist: ArtistModel;
  date: string;
  /** What tells it from the artist's other concerts that day, if there are any. */
  mark: string | null;
}

/** What an event's id holds. A concert whose artist is unknown goes by its row at Ticketmaster. */
export type EventKey = ArtistDayKey | { ticketmasterId: string };

export interface EventModel extends Concert {
  artist: ArtistModel | null;
  key: EventKey;
  /** A search by place found it, so the other provider has not been asked. */
  isFromDirectory?: boolean;
}

/** A provider's link to an artist at iTunes. */
export interface ItunesLink {
  id: string;
  /** The artist's name as the address spells it, if it does. */
  slug: string | null;
}

/** An act as Ticketmaster knows it. */
export interface Performer {
  id: string | null;
  name: string;
  aliases: string[];
  links: ItunesLink[];
  isTribute: boolean;
  /** Null where Ticketmaster does not say. */
  isMusic: boolean | null;
  /** Ticketmaster says that it has no events. */
  isIdle: boolean;
}

/** A Ticketmaster row, with the first performer on its bill. */
export interface BilledListing {
  listing: Listing;
  headliner: Performer | null;
}

export interface AreaQuery {
  circle: Circle;
  /** The earliest start, as an instant. */
  since: string;
  /** The latest start. With it, the latest rows come first. */
  until?: string;
  page: number;
  size: number;
}

export interface AreaPage {
  rows: BilledListing[];
  hasMore: boolean;
}

export interface Provider {
  /** As in warnings. */
  readonly name: string;
  /** Empty for an artist that the provider does not know. */
  listings(artist: ArtistModel): Promise<Listing[]>;
  /** Whether it was asked about the artist so lately that `listings` should need no call. */
  knows(artist: ArtistModel): Promise<boolean>;
}

/** A provider that can also be asked without an artist. */
export interface Directory extends Provider {
  /** Music in and a little around the circle, soonest first. */
  area(query: AreaQuery): Promise<AreaPage>;
  listing(ticketmasterId: string): Promise<Listing | null>;
  /** Keeps a concert that a search by place gave, by its id, for as long as that response may be cached. */
  remember(id: string, event: EventModel): void;
  recall(id: string): Promise<EventModel | undefined>;
}
