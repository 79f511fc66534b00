import type { AlbumModel, SongModel } from '../models.ts';

export function inPlayingOrder(a: SongModel, b: SongModel): number {
  const last = Number.MAX_SAFE_INTEGER;
  return (a.discNumber ?? 1) - (b.discNumber ?? 1) || (a.trackNumber ?? last) - (b.trackNumber ?? last);
}

/** Those with no date come last. */
export function newestFirst(a: SongModel | AlbumModel, b: SongModel | AlbumModel): number {
  return (b.releaseDate ?? '').localeCompare(a.releaseDate ?? '');
}
