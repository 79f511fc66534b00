import type { Runtime } from '@backline/service';
import { Comments } from './comments.ts';
import { Deletions } from './deletions.ts';
import { Identities } from './identities.ts';
import { Lookups } from './lookups.ts';
import { Marks } from './marks.ts';
import { People } from './people.ts';
import { Pins } from './pins.ts';
import { PlaylistEntries } from './playlist-entries.ts';
import { Playlists } from './playlists.ts';
import { type QuotaSettings, Quotas } from './quotas.ts';
import { RateLimits } from './rate-limits.ts';
import { Sessions } from './sessions.ts';
import { Songs } from './songs.ts';
import { Sweeper } from './sweeper.ts';
import type { Db } from './tables.ts';
import { Tags } from './tags.ts';
import { type RateSettings, WriteRates } from './write-rates.ts';

type StoreSettings = QuotaSettings & RateSettings & { JWT_SECRET: string; ADMIN_EMAILS: readonly string[] };

/** Every statement that the service runs. Callers have checked the input, and who is asking. */
export interface Store {
  people: People;
  sessions: Sessions;
  identities: Identities;
  pins: Pins;
  comments: Comments;
  likes: Marks;
  follows: Marks;
  tags: Tags;
  songs: Songs;
  playlists: Playlists;
  entries: PlaylistEntries;
  writeRates: WriteRates;
  deletions: Deletions;
  sweeper: Sweeper;
}

export function createStore(runtime: Runtime<StoreSettings>, db: Db): Store {
  const { settings } = runtime;
  const lookups = new Lookups(db);
  const limits = new RateLimits(settings.JWT_SECRET);
  const quotas = new Quotas(settings);
  const people = new People(db, lookups, settings.ADMIN_EMAILS);
  const deletions = new Deletions(db);
  return {
    people,
    sessions: new Sessions(db, lookups, limits, people),
    identities: new Identities(db, lookups, people),
    pins: new Pins(db, lookups, quotas),
    comments: new Comments(db, lookups, quotas, people),
    likes: new Marks(db, lookups, quotas, 'likes'),
    follows: new Marks(db, lookups, quotas, 'follows'),
    tags: new Tags(db, lookups, quotas),
    songs: new Songs(db, lookups, limits),
    playlists: new Playlists(db, lookups, quotas),
    entries: new PlaylistEntries(db, lookups),
    writeRates: new WriteRates(db, limits, settings),
    deletions,
    sweeper: new Sweeper(runtime, db, deletions),
  };
}
