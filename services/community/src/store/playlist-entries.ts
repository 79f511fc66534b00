import { numberBetween } from '@backline/service/subgraph';
import { type Expression, sql } from 'kysely';
import type { PlaylistEntryModel, PlaylistModel } from '../models.ts';
import { found, refusedInput } from './errors.ts';
import type { Lookup, Lookups } from './lookups.ts';
import type { Db } from './tables.ts';

const LONGEST_PLAYLIST = 10_000;

/** An entry's place: its `seq` plus its `fraction`, within what `bigint` and `numeric` hold. */
export const PLACE = /^-?\d{1,18}(\.\d{1,16383})?$/;
export const BEFORE_FIRST_PLACE = String(Number.MIN_SAFE_INTEGER);

interface NewEntry {
  id?: string;
  songId: string;
}

const COLUMNS = sql`id, playlist_id, song_id, (seq + fraction)::text as place`;

/**
 * The first `count` entries that meet a condition. The index knows only `seq`, so this takes whole runs of one `seq`
 * from it, and sorts just those.
 */
function firstEntries(
  condition: Expression<unknown>,
  count: Expression<number> | number,
  direction: 'asc' | 'desc' = 'asc',
): Expression<unknown> {
  const way = sql.raw(direction);
  return sql`(select * from playlist_entries where ${condition} order by seq ${way} fetch first (${count}) rows with ties)
    as entries order by seq ${way}, fraction ${way}`;
}

/** Every change to the entries locks their playlist first, which keeps `size` exact. */
async function lock(transaction: Db, id: string): Promise<PlaylistModel> {
  const playlist = transaction.selectFrom('playlists').selectAll().where('id', '=', id).forUpdate();
  return found(await playlist.executeTakeFirst(), 'playlist');
}

async function resize(transaction: Db, playlist: PlaylistModel, size: number): Promise<PlaylistModel> {
  await transaction.updateTable('playlists').set({ size }).where('id', '=', playlist.id).execute();
  return { ...playlist, size };
}

/** Resolves to how many it added: an entry whose id is taken was added by an earlier try. */
export async function append(transaction: Db, playlistId: string, entries: readonly NewEntry[]): Promise<number> {
  if (entries.length === 0) return 0;
  const { numInsertedOrUpdatedRows } = await transaction
    .insertInto('playlistEntries')
    .values(entries.map((entry) => ({ ...entry, playlistId })))
    .onConflict((conflict) => conflict.doNothing())
    .executeTakeFirst();
  return Number(numInsertedOrUpdatedRows);
}

function requireRoom({ size }: PlaylistModel, songs: number): void {
  const room = LONGEST_PLAYLIST - size;
  if (songs <= room) return;
  const state = room === 0 ? 'is full' : `has room for only ${room} more`;
  const rule = `${state}: a playlist holds ${LONGEST_PLAYLIST.toLocaleString('en')} songs`;
  throw refusedInput('playlistId', rule, { reason: 'PLAYLIST_FULL', room, maxSize: LONGEST_PLAYLIST });
}

/** The places of the entries that will be before and after one that is moved. It counts from the nearer end. */
async function neighbours(
  transaction: Db,
  { id, playlistId }: PlaylistEntryModel,
  position: number,
  last: number,
): Promise<{ before: string | undefined; after: string | undefined }> {
  const isFromStart = position <= last / 2;
  const passed = isFromStart ? position : last - position;
  const others = firstEntries(
    sql`playlist_id = ${playlistId} and id <> ${id}`,
    passed + 1,
    isFromStart ? 'asc' : 'desc',
  );
  const { rows } = await sql<{ place: string }>`
    select seq + fraction as place from ${others} offset ${Math.max(passed - 1, 0)} limit 2`.execute(transaction);
  const [near, far] = (passed === 0 ? [undefined, ...rows] : rows).map((row) => row?.place);
  return isFromStart ? { before: near, after: far } : { before: far, after: near };
}

export class PlaylistEntries {
  readonly byId: Lookup<string, PlaylistEntryModel | undefined>;
  readonly ofPlaylist: Lookup<{ playlistId: string; after: string; limit: number }, PlaylistEntryModel[]>;
  readonly #db: Db;

  constructor(db: Db, lookups: Lookups) {
    this.#db = db;
    this.byId = lookups.rowById(
      (id) => sql<PlaylistEntryModel>`(select ${COLUMNS} from playlist_entries where id = ${id})`,
    );
    this.ofPlaylist = lookups.rows(
      { playlistId: 'uuid', after: 'numeric', limit: 'integer' },
      ({ playlistId, after, limit }) => {
        const isLater = sql`playlist_id = ${playlistId} and seq >= floor(${after})::bigint and seq + fraction > ${after}`;
        return sql<PlaylistEntryModel>`(select ${COLUMNS} from ${firstEntries(isLater, limit)} limit ${limit})`;
      },
    );
  }

  add(playlistId: string, entries: readonly NewEntry[]): Promise<PlaylistModel> {
    return this.#db.transaction().execute(async (transaction) => {
      const playlist = await lock(transaction, playlistId);
      const added = await append(transaction, playlistId, entries);
      requireRoom(playlist, added);
      return resize(transaction, playlist, playlist.size + added);
    });
  }

  /** Gives the entry a place between its new neighbours. No other entry's place ever changes, so cursors hold. */
  move(entry: PlaylistEntryModel, position: number): Promise<PlaylistModel> {
    return this.#db.transaction().execute(async (transaction) => {
      const playlist = await lock(transaction, entry.playlistId);
      const itself = transaction.selectFrom('playlistEntries').select('id').where('id', '=', entry.id);
      found(await itself.executeTakeFirst(), 'playlist entry');
      const last = playlist.size - 1;
      const { before, after } = await neighbours(
        transaction,
        entry,
        numberBetween('position', position, 0, last),
        last,
      );
      // The middle is rounded where there is room, which keeps places short. An entry already there stays put.
      await sql`
        with bounds as (select ${before}::numeric as before, ${after}::numeric as after),
        middle as (
          select (before + after) * 0.5 as exact, greatest(min_scale(before), min_scale(after)) as digits from bounds
        ),
        target as materialized (
          select trim_scale(case
            when after is null then nextval(pg_get_serial_sequence('playlist_entries', 'seq'))
            when before is null then floor(after) - 1
            when round(exact, digits) in (before, after) then exact
            else round(exact, digits)
          end) as place from bounds, middle
        )
        update playlist_entries set seq = floor(place), fraction = place - floor(place) from target, bounds
        where id = ${entry.id} and (seq + fraction < before or seq + fraction > after)`.execute(transaction);
      return playlist;
    });
  }

  remove({ id, playlistId }: PlaylistEntryModel): Promise<PlaylistModel> {
    return this.#db.transaction().execute(async (transaction) => {
      const playlist = await lock(transaction, playlistId);
      const removal = transaction.deleteFrom('playlistEntries').where('id', '=', id).returning('id');
      found(await removal.executeTakeFirst(), 'playlist entry');
      return resize(transaction, playlist, playlist.size - 1);
    });
  }
}
