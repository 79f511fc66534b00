import { isCalendarDate } from '@backline/service';
import { field } from '@backline/upstream';
import { z } from 'zod';
import type { AlbumModel, ArtistModel, Item, PodcastModel, SongModel } from '../models.ts';
import { versionedTitle } from './itunes-titles.ts';

const { optionalText, optionalUrl, optionalCount, orNull, text } = field;

const id = z.int().positive().transform(String);
const releaseDate = orNull(text.transform((instant) => instant.slice(0, 10)).refine(isCalendarDate));
/** The other values are `notExplicit` and `cleaned`. */
const explicitness = orNull(text.transform((value) => value === 'explicit'));

const artistRow = z
  .object({ artistId: id, artistName: text, artistLinkUrl: optionalUrl, primaryGenreName: optionalText })
  .transform(
    (row): ArtistModel => ({
      kind: 'ARTIST',
      id: row.artistId,
      name: row.artistName,
      url: row.artistLinkUrl,
      genre: row.primaryGenreName,
    }),
  );

const recordingRow = z.object({
  artistId: orNull(id),
  artistName: text,
  artistViewUrl: optionalUrl,
  primaryGenreName: optionalText,
  artworkUrl100: optionalUrl,
  releaseDate,
  collectionCensoredName: optionalText,
  collectionExplicitness: explicitness,
});

function recordingOf(
  row: z.output<typeof recordingRow>,
): Omit<AlbumModel, 'kind' | 'id' | 'name' | 'url' | 'trackCount' | 'explicit'> {
  return {
    genre: row.primaryGenreName,
    artistId: row.artistId,
    artistUrl: row.artistViewUrl,
    credit: row.artistName,
    artworkUrl: row.artworkUrl100,
    releaseDate: row.releaseDate,
  };
}

const songRow = recordingRow
  .extend({
    trackId: id,
    trackName: text,
    trackCensoredName: optionalText,
    trackViewUrl: optionalUrl,
    collectionId: orNull(id),
    collectionName: optionalText,
    collectionArtistName: optionalText,
    previewUrl: optionalUrl,
    trackTimeMillis: optionalCount,
    discNumber: optionalCount,
    trackNumber: optionalCount,
    discCount: optionalCount,
    trackCount: optionalCount,
    trackExplicitness: explicitness,
  })
  .transform(
    (row): SongModel => ({
      kind: 'SONG',
      id: row.trackId,
      name: versionedTitle(row.trackName, row.trackCensoredName),
      url: row.trackViewUrl,
      ...recordingOf(row),
      albumId: row.collectionId,
      album: row.collectionName && versionedTitle(row.collectionName, row.collectionCensoredName),
      albumCredit: row.collectionArtistName ?? row.artistName,
      albumExplicit: row.collectionExplicitness,
      previewUrl: row.previewUrl,
      durationMs: row.trackTimeMillis,
      discNumber: row.discNumber,
      discCount: row.discCount,
      trackNumber: row.trackNumber,
      discTrackCount: row.trackCount,
      explicit: row.trackExplicitness,
    }),
  );

const albumRow = recordingRow
  .extend({
    collectionId: id,
    collectionName: text,
    collectionViewUrl: optionalUrl,
    trackCount: optionalCount,
  })
  .transform(
    (row): AlbumModel => ({
      kind: 'ALBUM',
      id: row.collectionId,
      name: versionedTitle(row.collectionName, row.collectionCensoredName),
      url: row.collectionViewUrl,
      ...recordingOf(row),
      trackCount: row.trackCount,
      explicit: row.collectionExplicitness,
    }),
  );

const podcastRow = z
  .object({
    trackId: id,
    trackName: text,
    trackViewUrl: optionalUrl,
    artistName: optionalText,
    feedUrl: optionalUrl,
    artworkUrl100: optionalUrl,
  })
  .transform(
    (row): PodcastModel => ({
      kind: 'PODCAST',
      id: row.trackId,
      name: row.trackName,
      url: row.trackViewUrl,
      publisher: row.artistName,
      feedUrl: row.feedUrl,
      artworkUrl: row.artworkUrl100,
    }),
  );

const labels = z.looseObject({ wrapperType: z.string() });

/** The store also sells films, books and apps, and a look-up by id can return any of them. */
function shapeFor(row: z.output<typeof labels>): z.ZodType<Item> | undefined {
  switch (row.wrapperType) {
    case 'artist':
      return (row.artistType ?? 'Artist') === 'Artist' ? artistRow : undefined;
    case 'collection':
      return ['Album', 'Compilation'].includes(String(row.collectionType ?? 'Album')) ? albumRow : undefined;
    case 'track':
      if (row.kind === 'podcast') return podcastRow;
      return row.kind === 'song' ? songRow : undefined;
    default:
      return undefined;
  }
}

/** Any row of a response. One that is sound but is not music comes out as null. */
export const itunesRow: z.ZodType<Item | null> = labels.transform((row, context) => {
  const result = shapeFor(row)?.safeParse(row);
  if (!result || result.success) return result?.data ?? null;
  for (const { path, message } of result.error.issues) context.addIssue({ code: 'custom', path, message });
  return z.NEVER;
});

export const itunesBody = z.object({ results: z.array(z.unknown()) });

const artistHeading = z.object({ wrapperType: z.literal('artist'), artistId: orNull(id) });

/**
 * The rows under each artist's row. A child's own `artistId` is often a collaborator's, so only the order tells.
 * It reads the raw rows, so that a heading that is dropped cannot hand its songs to the artist before it.
 */
export function rowsByArtist(rows: readonly unknown[]): Map<string | null, unknown[]> {
  const groups = new Map<string | null, unknown[]>();
  let group: unknown[] = [];
  for (const row of rows) {
    const heading = artistHeading.safeParse(row);
    if (heading.success) {
      group = groups.get(heading.data.artistId) ?? [];
      groups.set(heading.data.artistId, group);
    }
    group.push(row);
  }
  return groups;
}

const ids = z.object({
  wrapperType: optionalText,
  artistId: orNull(id),
  collectionId: orNull(id),
  trackId: orNull(id),
});

/** The rows of each album: its own, and its tracks of every kind, as videos and booklets count towards `trackCount`. */
export function rowsByAlbum(rows: readonly unknown[]): Map<string | null, unknown[]> {
  const eachOnce = new Map(rows.map((row) => [ownId(row) ?? row, row])).values();
  return Map.groupBy(eachOnce, (row) => ids.safeParse(row).data?.collectionId ?? null);
}

/** The id of what a row describes, even if the rest of it cannot be read. */
export function ownId(row: unknown): string | null {
  const { data } = ids.safeParse(row);
  if (data?.wrapperType === 'artist') return data.artistId;
  return data?.trackId ?? data?.collectionId ?? null;
}
