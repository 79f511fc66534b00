export interface Artist {
  id: number;
  name: string;
  genre: string;
}

export interface Album {
  id: number;
  name: string;
  artist: Artist;
  releaseDate: string;
  songs: Song[];
  /** The store lists a music video among its tracks. */
  hasVideo: boolean;
  /** An explicit edition, or the clean edit of one. */
  edition: 'explicit' | 'clean' | undefined;
  /** The numbers of tracks that the store counts and does not list. */
  withheld: number[];
  /** The store writes its versions' names, such as "(Live)", in the censored titles alone. */
  hidesVersions: boolean;
  /** The one country whose store sells it. */
  onlyIn?: string;
  /** A country whose store does not. */
  notIn?: string;
}

/** LRCLIB has the first three. Only lyrics.ovh has the fourth. */
export type LyricsKind = 'synced' | 'plain' | 'instrumental' | 'lyrics-ovh' | 'none';

export interface Song {
  id: number;
  /** As the store writes it: "Something (2019 Mix)". */
  name: string;
  /** As lyrics and tab sites write it: "Something". */
  title: string;
  /** The store's display credit: "A & B". */
  credit: string;
  /** Everyone under whom the store lists it. Its row carries the id of the first. */
  artists: [Artist, ...Artist[]];
  album: Album;
  discNumber: number;
  trackNumber: number;
  durationMs: number;
  isExplicit: boolean;
  lyrics: LyricsKind;
  hasTab: boolean;
}

export interface Podcast {
  id: number;
  name: string;
  publisher: string;
}

export interface Town {
  name: string;
  /** "CA". Empty where addresses do not name one. */
  regionCode: string;
  region: string;
  country: string;
  countryCode: string;
  latitude: number;
  longitude: number;
  timeZone: string;
}

export interface Venue {
  name: string;
  town: Town;
  /** What the providers give as its coordinates. */
  position: 'exact' | 'missing' | 'zero';
}

export type Provider = 'bandsintown' | 'ticketmaster';

export interface Concert {
  id: number;
  artist: Artist;
  /** On the venue's clock. */
  date: string;
  time: string;
  /** Null for an online event. */
  venue: Venue | null;
  lineup: string[];
  providers: Provider[];
  /** Ticketmaster's word. Bandsintown has none. */
  status: 'onsale' | 'offsale' | 'cancelled' | 'canceled' | 'postponed' | 'rescheduled';
  oddity?: ConcertOddity;
}

export type ConcertOddity =
  /** Ticketmaster also lists its VIP packages and parking. */
  | 'add-ons'
  /** Ticketmaster also lists a dinner and a lounge, some hours before. */
  | 'dinner'
  /** Ticketmaster also lists two add-ons in German, one of them classified as music. */
  | 'german-add-ons'
  /** Ticketmaster also lists a season ticket for the venue, on a made-up date. */
  | 'season-ticket'
  /** Ticketmaster lists its parking, and not the concert. */
  | 'parking-only'
  /** Ticketmaster links no performer to it. */
  | 'unlinked'
  /** Ticketmaster puts the venue 160 km east of its town. */
  | 'misplaced'
  /** Ticketmaster lists it again, under another venue id and with another seller's link. */
  | 'listed-twice'
  | 'no-time'
  | 'no-date'
  | 'no-offers'
  | 'sold-out'
  | 'festival';

export interface SampleData {
  artists: Artist[];
  albums: Album[];
  songs: Song[];
  podcasts: Podcast[];
  concerts: Concert[];
  /** The artists that `generatedArtists` added. They are in `artists` too. */
  generated: Artist[];
  /** Throws if there is none. */
  artistNamed(name: string): Artist;
  /** By the store's title. Throws if there is none. */
  songNamed(name: string): Song;
}
