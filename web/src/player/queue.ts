import type { Reading } from '../api/read-pages.ts';
import type { PlayableFragment } from '../generated/graphql.ts';

/** A song in a list. A playlist may hold one song twice, so there it comes with its entry's id. */
export type Track = PlayableFragment & { entryId?: string };

/** Songs to play through, and the page that lists them. */
export interface TrackList {
  name: string;
  href: string;
  tracks: readonly Track[];
  /** Reads the songs that the page has not loaded. It may repeat those that it has. */
  rest?: ((reading: Reading) => AsyncIterable<readonly Track[]>) | undefined;
}

export interface Queue extends TrackList {
  index: number;
}

export function isSameTrack(a: Track, b: Track): boolean {
  return a.entryId && b.entryId ? a.entryId === b.entryId : a.id === b.id;
}

/** The songs that have a preview, starting at `first` or at the top. Undefined if that leaves nothing to play. */
export function queueOf(list: TrackList, first?: Track): Queue | undefined {
  const tracks = list.tracks.filter(({ previewUrl }) => previewUrl);
  const index = tracks.findIndex((track) => !first || isSameTrack(track, first));
  return index < 0 ? undefined : { ...list, tracks, index };
}

/** The queue, followed by those of `more` that it lacks. */
export function extend(queue: Queue, more: readonly Track[]): Queue {
  const queued = new Set(queue.tracks.map(({ entryId, id }) => entryId ?? id));
  const added = more.filter(({ entryId, id, previewUrl }) => previewUrl && !queued.has(entryId ?? id));
  return { ...queue, tracks: [...queue.tracks, ...added] };
}
