import DataLoader from 'dataloader';
import { isRowId } from './domain/input.ts';
import type {
  CommentModel,
  Like,
  PersonModel,
  PinModel,
  PlaylistEntryModel,
  PlaylistModel,
  TagModel,
} from './models.ts';
import type { Store } from './store/index.ts';
import type { LikeKey } from './store/likes.ts';
import type { PageOf } from './store/pages.ts';
import type { Description, SongTotals } from './store/songs.ts';

type Loader<Key, Value> = Pick<DataLoader<Key, Value>, 'load'>;
type RowLoader<Row> = Loader<string, Row | undefined>;
type ListLoader<Row> = Loader<PageOf, Row[]>;

export interface Loaders {
  session: RowLoader<{ person: PersonModel }>;
  person: RowLoader<PersonModel>;
  pin: RowLoader<PinModel>;
  comment: RowLoader<CommentModel>;
  playlist: RowLoader<PlaylistModel>;
  entry: RowLoader<PlaylistEntryModel>;
  totals: RowLoader<SongTotals>;
  description: RowLoader<Description>;
  isLiked: Loader<LikeKey, boolean>;
  songTags: ListLoader<TagModel>;
  songComments: ListLoader<CommentModel>;
  personPins: ListLoader<PinModel>;
  personLikes: ListLoader<Like>;
  allPlaylists: ListLoader<PlaylistModel>;
  publicPlaylists: ListLoader<PlaylistModel>;
  playlistEntries: ListLoader<PlaylistEntryModel>;
}

/** Asks once for each distinct key of a batch. */
function batched<Key, Value>(read: (keys: Key[]) => Promise<Value[]>): Loader<Key, Value> {
  const loadBatch = async (keys: readonly Key[]): Promise<Value[]> => {
    const distinct = new Map(keys.map((key) => [JSON.stringify(key), key]));
    const values = await read([...distinct.values()]);
    const byName = new Map([...distinct.keys()].map((name, index) => [name, values[index]]));
    return keys.map((key) => byName.get(JSON.stringify(key)) as Value);
  };
  return new DataLoader(loadBatch, { cache: false });
}

function rowsBy<Column extends string, Row extends Record<Column, string>>(
  column: Column,
  read: (ids: string[]) => Promise<Row[]>,
): RowLoader<Row> {
  return batched(async (ids: string[]) => {
    const rows = new Map<string, Row>((await read(ids)).map((row) => [row[column], row]));
    return ids.map((id) => rows.get(id));
  });
}

function rowsById<Row extends { id: string }>(read: (ids: string[]) => Promise<Row[]>): RowLoader<Row> {
  return rowsBy('id', (ids) => read(ids.filter(isRowId)));
}

/**
 * These batch and remember nothing, so a read always sees the write before it. That also lets one set serve the whole
 * process: an event for a thousand subscribers costs the statements that it would for one.
 */
export function createLoaders({ people, pins, comments, playlists, songs, likes, tags }: Store): Loaders {
  return {
    session: rowsBy('sessionId', (ids) => people.bySessions(ids.filter(isRowId))),
    person: rowsById((ids) => people.byIds(ids)),
    pin: rowsById((ids) => pins.byIds(ids)),
    comment: rowsById((ids) => comments.byIds(ids)),
    playlist: rowsById((ids) => playlists.byIds(ids)),
    entry: rowsById((ids) => playlists.entriesByIds(ids)),
    totals: rowsBy('songId', (ids) => songs.totals(ids)),
    description: rowsBy('songId', (ids) => songs.descriptions(ids)),
    isLiked: batched((keys) => likes.exist(keys)),
    songTags: batched((pages) => tags.ofSongs(pages)),
    songComments: batched((pages) => comments.ofSongs(pages)),
    personPins: batched((pages) => pins.ofPeople(pages)),
    personLikes: batched((pages) => likes.ofPeople(pages)),
    allPlaylists: batched((pages) => playlists.ofPeople(pages, 'all')),
    publicPlaylists: batched((pages) => playlists.ofPeople(pages, 'public')),
    playlistEntries: batched((pages) => playlists.entriesOf(pages)),
  };
}
