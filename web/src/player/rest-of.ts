import type { FeedSource } from '../api/connections.ts';
import { readPages } from '../api/read-pages.ts';
import type { Feed } from '../api/use-feed.ts';
import type { Track, TrackList } from './queue.ts';

type ToTracks<Edge> = (edges: readonly Edge[]) => readonly Track[];

/** A connection's songs from `after` on, as the `rest` of a list. */
export function songsFrom<Edge>(source: FeedSource<Edge>, toTracks: ToTracks<Edge>, after?: string): TrackList['rest'] {
  // The player has no use for likes.
  const variables = { ...source.variables, signedIn: false };
  return async function* (reading) {
    for await (const edges of readPages({ ...source, variables }, reading, after)) yield toTracks(edges);
  };
}

/** Every song of a feed, loaded or not. */
export function songsOf<Edge extends { cursor: string }>(
  { source, edges, hasMore }: Feed<Edge>,
  toTracks: ToTracks<Edge>,
): Pick<TrackList, 'tracks' | 'rest'> {
  return {
    tracks: toTracks(edges ?? []),
    rest: hasMore ? songsFrom(source, toTracks, edges?.at(-1)?.cursor) : undefined,
  };
}
