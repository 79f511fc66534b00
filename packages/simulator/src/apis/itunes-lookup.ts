import type { Artist, Song } from '../data/model.ts';
import { albumRow, artistRow, FILM, FILM_MAKER, podcastRow, type Row, songRow, videoRows } from './itunes-rows.ts';
import type { Stock } from './itunes-storefronts.ts';

export interface Lookup {
  ids: number[];
  entities: string[];
  /** For each id, not counting its own row. */
  limit: number;
  isRecentFirst: boolean;
}

/** For each id, its own row and then its children's. Explicit editions are here, unlike in a search. */
export function lookerUp(data: Stock, origin: string): (lookup: Lookup) => Row[] {
  const byId = new Map<unknown, (lookup: Lookup) => Row[]>();
  const albumsOf = Map.groupBy(data.albums, ({ artist }) => artist);
  const credits = data.songs.flatMap((song) => song.artists.map((artist) => ({ artist, song })));
  const creditsOf = Map.groupBy(credits, ({ artist }) => artist);
  const songRows = (songs: Song[]): Row[] => songs.map((song) => songRow(song, origin));

  /** Asked for together, albums and songs come release by release, so one long album can crowd out the rest. */
  function works(artist: Artist, { entities, isRecentFirst }: Lookup): Row[] {
    const albums = entities.includes('album') ? (albumsOf.get(artist) ?? []) : [];
    const songs = entities.includes('song') ? (creditsOf.get(artist) ?? []).map(({ song }) => song) : [];
    return [...albums.map((album) => albumRow(album, origin)), ...songRows(songs)].sort((a, b) =>
      isRecentFirst
        ? String(b.releaseDate).localeCompare(String(a.releaseDate))
        : Number(a.collectionId) - Number(b.collectionId),
    );
  }

  for (const artist of data.artists) byId.set(artist.id, (lookup) => [artistRow(artist), ...works(artist, lookup)]);
  for (const album of data.albums) {
    const tracks = (): Row[] => [...songRows(album.songs), ...videoRows(album, origin)];
    byId.set(album.id, ({ entities }) => [albumRow(album, origin), ...(entities.includes('song') ? tracks() : [])]);
    for (const video of videoRows(album, origin)) byId.set(video.trackId, () => [video]);
  }
  for (const song of data.songs) byId.set(song.id, () => songRows([song]));
  for (const podcast of data.podcasts) byId.set(podcast.id, () => [podcastRow(podcast, origin)]);
  byId.set(FILM.trackId, () => [FILM]).set(FILM_MAKER.artistId, () => [FILM_MAKER]);

  // The order is not the request's.
  return (lookup) =>
    [...new Set(lookup.ids)]
      .sort((a, b) => b - a)
      .flatMap((id) => (byId.get(id)?.(lookup) ?? []).slice(0, 1 + lookup.limit));
}
