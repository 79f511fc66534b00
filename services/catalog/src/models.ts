export interface ArtistModel {
  kind: 'ARTIST';
  id: string;
  name: string;
  url: string | null;
  genre: string | null;
}

/** What songs and albums have in common. */
interface Recording {
  id: string;
  name: string;
  url: string | null;
  genre: string | null;
  artistId: string | null;
  credit: string;
  artworkUrl: string | null;
  releaseDate: string | null;
}

export interface SongModel extends Recording {
  kind: 'SONG';
  albumId: string | null;
  album: string | null;
  previewUrl: string | null;
  durationMs: number | null;
  discNumber: number | null;
  trackNumber: number | null;
  explicit: boolean | null;
}

export interface AlbumModel extends Recording {
  kind: 'ALBUM';
  trackCount: number | null;
  explicit: boolean | null;
}

export interface PodcastModel {
  kind: 'PODCAST';
  id: string;
  name: string;
  url: string | null;
  publisher: string | null;
  feedUrl: string | null;
  artworkUrl: string | null;
}

export type Item = ArtistModel | SongModel | AlbumModel | PodcastModel;
export type Kind = Item['kind'];
export type ItemOf<Wanted extends Kind> = Extract<Item, { kind: Wanted }>;

export function isKind<Wanted extends Kind>(kind: Wanted): (item: Item | null) => item is ItemOf<Wanted> {
  return (item): item is ItemOf<Wanted> => item?.kind === kind;
}
