import type { GraphQLResolveInfo } from 'graphql';
import type { CommentModel, PersonModel, PinModel, SongModel, TagModel } from '../models.ts';
import type { Store } from '../store/index.ts';
import { NEWEST, type Page } from '../store/lookups.ts';
import { cacheTag, tagField } from './cache-tags.ts';

type Read<Key, Value> = (key: Key, info: GraphQLResolveInfo) => Promise<Value>;

/** The reads whose responses the gateway may cache. Private ones go straight to the store. */
export interface PublicReads {
  person: Read<string, PersonModel | undefined>;
  pin: Read<string, PinModel | undefined>;
  pins: Read<Page, PinModel[]>;
  personPins: Read<Page & { personId: string }, PinModel[]>;
  likes: Read<{ id: string }, number>;
  listens: Read<{ songId: string }, number>;
  mostPlayed: Read<{ limit: number }, SongModel[]>;
  description: Read<{ songId: string }, string | null>;
  tags: Read<{ songId: string; limit: number; viewerId: string | null }, TagModel[]>;
  comments: Read<Page & { songId: string }, CommentModel[]>;
  commentCount: Read<{ songId: string }, number>;
  followers: Read<{ id: string }, number>;
}

function tagged<Key, Value>(read: Read<Key, Value>, tagOf: (key: Key) => string): Read<Key, Value> {
  return (key, info) => {
    tagField(info, tagOf(key));
    return read(key, info);
  };
}

/** Deleting a pin then outdates only the lists that held it. */
async function withPinTags(list: Promise<PinModel[]>, info: GraphQLResolveInfo): Promise<PinModel[]> {
  const pins = await list;
  tagField(info, ...pins.map(({ id }) => cacheTag.pin(id)));
  return pins;
}

/** Each tags its field with what it reads. The store's lookups batch across requests, so one set serves them all. */
export function createPublicReads({ people, pins, likes, songs, tags, comments, follows }: Store): PublicReads {
  return {
    person: tagged(people.byId, cacheTag.person),
    pin: tagged(pins.byId, cacheTag.pin),
    pins(page, info) {
      if (page.before === NEWEST) tagField(info, cacheTag.newestPins);
      return withPinTags(pins.newest(page), info);
    },
    personPins: tagged(
      (key, info) => withPinTags(pins.ofPerson(key), info),
      ({ personId }) => cacheTag.pinsOf(personId),
    ),
    likes: tagged(likes.count, ({ id }) => cacheTag.likes(id)),
    listens: tagged(songs.listens, ({ songId }) => cacheTag.listens(songId)),
    mostPlayed: tagged(songs.mostPlayed, () => cacheTag.mostPlayed),
    description: tagged(songs.description, ({ songId }) => cacheTag.description(songId)),
    tags: tagged(tags.ofSong, ({ songId }) => cacheTag.tags(songId)),
    comments: tagged(comments.ofSong, ({ songId }) => cacheTag.comments(songId)),
    commentCount: tagged(comments.count, ({ songId }) => cacheTag.comments(songId)),
    followers: tagged(follows.count, ({ id }) => cacheTag.followers(id)),
  };
}
