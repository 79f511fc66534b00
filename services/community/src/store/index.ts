import type { CommunityRuntime } from '../config.ts';
import { Comments } from './comments.ts';
import { Likes } from './likes.ts';
import { People } from './people.ts';
import { Pins } from './pins.ts';
import { Playlists } from './playlists.ts';
import { RateLimits } from './rate-limits.ts';
import { Sessions } from './sessions.ts';
import { Songs } from './songs.ts';
import type { Db } from './tables.ts';
import { Tags } from './tags.ts';

/** Every statement that the service runs. Callers have checked the input, and who is asking. */
export interface Store {
  people: People;
  sessions: Sessions;
  pins: Pins;
  comments: Comments;
  likes: Likes;
  tags: Tags;
  songs: Songs;
  playlists: Playlists;
}

export function createStore({ settings }: CommunityRuntime, db: Db): Store {
  const limits = new RateLimits(settings.JWT_SECRET);
  return {
    people: new People(db, settings.ADMIN_EMAILS),
    sessions: new Sessions(db, limits),
    pins: new Pins(db),
    comments: new Comments(db),
    likes: new Likes(db),
    tags: new Tags(db),
    songs: new Songs(db, limits),
    playlists: new Playlists(db),
  };
}
