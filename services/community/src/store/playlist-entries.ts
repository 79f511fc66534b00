import { numberBetween } from '@backline/service/subgraph';
import { type Expression, sql } from 'kysely';
import type { PlaylistEntryModel, PlaylistModel } from '../models.ts';
import { found, notFound, refusedInput } from './errors.ts';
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

/** A walk through a playlist, from its start or from its end. */
const FORWARDS = { order: sql.raw('asc'), ahead: sql.raw('>'), behind: sql.raw('<') };
const BACKWARDS = { order: sql.raw('desc'), ahead: sql.raw('<'), behind: sql.raw('>') };

/** The entries next to a place. The index knows only `seq`, so this takes whole runs of one `seq` and sorts just those. */
function entriesBeyond(
  playlistId: Expression<string> | string,
  place: Expression<string>,
  limit: Expression<number> | number,
  { order, ahead } = FORWARDS,
): Expression<PlaylistEntryModel> {
  return sql`(
    select ${COLUMNS} from (
      select * from playlist_entries
      where playlist_id = ${playlistId} and seq ${ahead}= floor(${place})::bigint and seq + fraction ${ahead} ${place}
      order by seq ${order} fetch first (${limit}) rows with ties
    ) as runs order by seq ${order}, fraction ${order} limit ${limit})`;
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

/**
 * The place of whatever is at a position, and whether that is after (1) or before (-1) the entry, or is the entry (0).
 * Counting is the one step that grows with the playlist, so it starts from the nearer end and reads only the index.
 */
async function locate(
  transaction: Db,
  { id, playlistId }: PlaylistEntryModel,
  position: number,
  last: number,
): Promise<{ place: string; side: number | null } | undefined> {
  const [{ order, behind }, passed] = position <= last / 2 ? [FORWARDS, position] : [BACKWARDS, last - position];
  const entries = sql`playlist_entries where playlist_id = ${playlistId}`;
  const { rows } = await sql<{ place: string; side: number | null }>`
    with run as (select seq from ${entries} order by seq ${order} offset ${passed} limit 1)
    select seq + fraction as place,
      sign(seq + fraction - (select seq + fraction from playlist_entries where id = ${id}))::integer as side
    from ${entries} and seq = (table run) order by fraction ${order}
    offset ${passed} - (select count(*) from ${entries} and seq ${behind} (table run)) limit 1`.execute(transaction);
  return rows[0];
}

/** Puts an entry halfway between a place and the next one on that side, rounded where there is room to keep places short. */
async function putBeside(transaction: Db, entry: PlaylistEntryModel, place: string, side: number): Promise<void> {
  const near = sql<string>`${place}::numeric`;
  const next = entriesBeyond(entry.playlistId, near, 1, side > 0 ? FORWARDS : BACKWARDS);
  const atTheEnd = side > 0 ? sql`nextval(pg_get_serial_sequence('playlist_entries', 'seq'))` : sql`floor(near) - 1`;
  await sql`
    with gap as materialized (select ${near} as near, (select place::numeric from ${next} as next) as far),
    middle as (
      select (near + far) * 0.5 as exact, round((near + far) * 0.5, greatest(min_scale(near), min_scale(far))) as short
      from gap
    ),
    target as (
      select trim_scale(case when far is null then ${atTheEnd} when short in (near, far) then exact else short end) as place
      from gap, middle
    )
    update playlist_entries set seq = floor(place), fraction = place - floor(place) from target
    where id = ${entry.id}`.execute(transaction);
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
      ({ playlistId, after, limit }) => entriesBeyond(playlistId, after, limit),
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
      const last = playlist.size - 1;
      const { place, side } =
        (await locate(transaction, entry, numberBetween('position', position, 0, last), last)) ?? {};
      if (place === undefined || side == null) throw notFound('playlist entry');
      if (side !== 0) await putBeside(transaction, entry, place, side);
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
