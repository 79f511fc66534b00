export interface Point {
  latitude: number;
  longitude: number;
}

/** A town as a listing or a person writes it. */
export interface Address {
  city?: string | null | undefined;
  region?: string | null | undefined;
  country?: string | null | undefined;
  countryCode?: string | null | undefined;
  /** A provider wrote it, and not a person. */
  isListing?: boolean;
}

/** A town as the geocoder knows it. */
export interface TownModel extends Point {
  name: string;
  /** Its state, county and so on, largest first. */
  regions: string[];
  country: string | null;
  countryCode: string | null;
  timezone: string | null;
  postcodes: string[];
  population: number | null;
  /** Otherwise it is an island, an airport, a whole country or the like. */
  isSettlement: boolean;
}

export interface VenueModel extends Address {
  latitude?: string | null;
  longitude?: string | null;
}

/** What the gateway passes on from the events service. */
export interface EventModel {
  id: string;
  date: string;
  isOnline: boolean;
  venue?: VenueModel | null;
}

export interface DayFigures {
  /** A WMO weather code. */
  code: number | null;
  highCelsius: number | null;
  lowCelsius: number | null;
  precipitationProbability: number | null;
  basis: 'FORECAST' | 'OBSERVED' | 'LAST_YEAR';
}

export interface WeatherModel extends DayFigures {
  isGeocoded: boolean;
}
