import { addCacheTags, currentScope, forEntity } from '@backline/service';
import type { GraphQLResolveInfo } from 'graphql';
import type { Removal, Writing } from '../store/deletions.ts';

/** Past this many, one tag for everything is cheaper to send than the list. */
const MOST_TAGS = 500;
export const EVERYTHING = '*';

/** What a public response can be made from. A public read adds the tag of what it reads, and a write invalidates it. */
export const cacheTag = {
  person: (id: string): string => `person:${id}`,
  pin: (id: string): string => `pin:${id}`,
  /** The board's first page, of any size: the only one that a new pin changes. */
  newestPins: 'pins',
  pinsOf: (personId: string): string => `pins:${personId}`,
  likes: (songId: string): string => `likes:${songId}`,
  listens: (songId: string): string => `listens:${songId}`,
  mostPlayed: 'most-played',
  tags: (songId: string): string => `tags:${songId}`,
  comments: (songId: string): string => `comments:${songId}`,
  description: (songId: string): string => `description:${songId}`,
  followers: (artistId: string): string => `followers:${artistId}`,
};

/**
 * Tags the entity that a field is under, or else the whole response. One that may not be cached, as none for a signed-in
 * viewer may, is spared the tags.
 */
export function tagField(info: GraphQLResolveInfo, ...tags: string[]): void {
  if (currentScope()?.maxAgeSeconds !== 0) forEntity(info, () => addCacheTags(...tags));
}

/** Playlists are never cached. */
const TAG_OF: Record<Writing, ((subject: string) => string) | undefined> = {
  pins: cacheTag.pin,
  comments: cacheTag.comments,
  descriptions: cacheTag.description,
  playlists: undefined,
  likes: cacheTag.likes,
  follows: cacheTag.followers,
  tags: cacheTag.tags,
};

export function outdatedByDeletion(personId: string, { subjects, isComplete }: Removal): string[] {
  const tags = [...subjects].flatMap(([writing, ids]) => ids.flatMap((id) => TAG_OF[writing]?.(id) ?? []));
  return isComplete && tags.length <= MOST_TAGS ? [cacheTag.person(personId), ...tags] : [EVERYTHING];
}
