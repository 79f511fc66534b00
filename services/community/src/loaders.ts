import { cacheTag, tagResponse } from './domain/cache-tags.ts';
import type { CommentModel, PersonModel, PinModel, SongModel, TagModel } from './models.ts';
import type { Store } from './store/index.ts';
import { type Lookup, NEWEST, type Page } from './store/lookups.ts';

/** The public reads, whose responses the gateway may cache. Private ones go straight to the store. */
export interface Loaders {
  person: Lookup<string, PersonModel | undefined>;
  pin: Lookup<string, PinModel | undefined>;
  pins: Lookup<Page, PinModel[]>;
  personPins: Lookup<{ personId: string; limit: number }, PinModel[]>;
  likes: Lookup<{ id: string }, number>;
  listens: Lookup<{ songId: string }, number>;
  mostPlayed: Lookup<{ limit: number }, SongModel[]>;
  description: Lookup<{ songId: string }, string | null>;
  tags: Lookup<{ songId: string; limit: number; viewerId: string | null }, TagModel[]>;
  comments: Lookup<Page & { songId: string }, CommentModel[]>;
  commentCount: Lookup<{ songId: string }, number>;
  followers: Lookup<{ id: string }, number>;
}

function tagged<Key, Value>(lookup: Lookup<Key, Value>, tagOf: (key: Key) => string): Lookup<Key, Value> {
  return (key) => {
    tagResponse(tagOf(key));
    return lookup(key);
  };
}

/** Deleting a pin then outdates only the lists that held it. */
function withPinTags(pins: PinModel[]): PinModel[] {
  tagResponse(...pins.map(({ id }) => cacheTag.pin(id)));
  return pins;
}

/** Each tags the response with what it reads. The store's lookups batch across requests, so one set serves them all. */
export function createLoaders({ people, pins, likes, songs, tags, comments, follows }: Store): Loaders {
  return {
    person: tagged(people.byId, cacheTag.person),
    pin: tagged(pins.byId, cacheTag.pin),
    pins(page) {
      if (page.before === NEWEST) tagResponse(cacheTag.newestPins);
      return pins.newest(page).then(withPinTags);
    },
    personPins: tagged(
      (key) => pins.ofPerson(key).then(withPinTags),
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
