/** The most rows that iTunes gives for a search, or under one id. */
export const WIDEST_WINDOW = 200;

interface Provenance {
  /** Set if it comes from another storefront than the request's. Its songs and albums then come from there too. */
  storefront?: string | undefined;
  /** It is known only from the rows that name it, so some of its fields are null that its own row would fill. */
  isPartial?: true;
}

export interface ArtistModel extends Provenance {
  kind: 'ARTIST';
  id: string;
  name: string;
  url: string | null;
  genre: string | null;
  /** From the subgraph that knows them, when `related` is asked for. Null if that failed. */
  relatedArtistIds?: readonly string[] | null | undefined;
}

/** What songs and albums have in common. */
interface Recording extends Provenance {
  id: string;
  name: string;
  url: string | null;
  genre: string | null;
  artistId: string | null;
  /** Absent from what earlier releases stored. */
  artistUrl?: string | null;
  credit: string;
  artworkUrl: string | null;
  releaseDate: string | null;
  explicit: boolean | null;
}

export interface SongModel extends Recording {
  kind: 'SONG';
  albumId: string | null;
  album: string | null;
  albumCredit: string;
  albumExplicit: boolean | null;
  previewUrl: string | null;
  durationMs: number | null;
  discNumber: number | null;
  discCount: number | null;
  trackNumber: number | null;
  /** How many songs its disc has. */
  discTrackCount: number | null;
}

export interface AlbumModel extends Recording {
  kind: 'ALBUM';
  trackCount: number | null;
}

export interface PodcastModel extends Provenance {
  kind: 'PODCAST';
  id: string;
  name: string;
  url: string | null;
  publisher: string | null;
  feedUrl: string | null;
  artworkUrl: string | null;
}

export interface SongEdgeModel {
  cursor: string;
  node: SongModel;
}

export interface PersonModel {
  id: string;
  /** Null for anyone but the person themselves. */
  followedArtistIds?: readonly string[] | null | undefined;
}

export type Item = ArtistModel | SongModel | AlbumModel | PodcastModel;
export type Kind = Item['kind'];
export type ItemKey = Pick<Item, 'kind' | 'id'>;
export type ItemOf<Wanted extends Kind> = Extract<Item, { kind: Wanted }>;

export const MUSIC_KINDS: readonly Kind[] = ['ARTIST', 'ALBUM', 'SONG'];
export const ALL_KINDS: readonly Kind[] = [...MUSIC_KINDS, 'PODCAST'];

export function isKind<Wanted extends Kind>(kind: Wanted): (item: Item | null) => item is ItemOf<Wanted> {
  return (item): item is ItemOf<Wanted> => item?.kind === kind;
}

export function keyOf({ kind, id }: ItemKey): string {
  return `${kind} ${id}`;
}

/** The artist whom a song or album is filed under. */
export function artistIdOf(item: Item): string | null {
  return 'artistId' in item ? item.artistId : null;
}

/** The album that an item is, or is on. */
export function albumIdOf(item: Item): string | null {
  if (item.kind === 'ALBUM') return item.id;
  return item.kind === 'SONG' ? item.albumId : null;
}

/** Each item once, in the place where it first appears. */
export function distinct<Each extends Item>(items: readonly Each[]): Each[] {
  return [...new Map(items.map((item) => [keyOf(item), item])).values()];
}

/** A response, or the part of one that belongs to one id. */
export interface Rows {
  items: Item[];
  /** Includes the rows that are not music, or could not be read. */
  count: number;
  unreadable: number;
}

/** What one call listed for a search text, an artist or an album, in iTunes's order. */
export interface Listing {
  items: Item[];
  /** The kinds of which a call for that kind alone might list more. */
  cutKinds: Kind[];
  /** iTunes counts more of an album's tracks than it lists, or an artist's works fill its widest window. */
  hasGaps?: boolean;
}

export interface Dated<Value> {
  value: Value;
  /** When iTunes sent it, in epoch milliseconds. */
  fetchedAt: number;
}
