import { badInput } from '@backline/service';
import { numberBetween } from '@backline/service/subgraph';
import { sql } from 'kysely';
import type { PersonModel, PlaylistEntryModel, PlaylistModel } from '../models.ts';
import { found } from './errors.ts';
import type { Lookup, Lookups } from './lookups.ts';
import { containsText, isNotDeleted, searchKey } from './matching.ts';
import type { Quotas } from './quotas.ts';
import type { Db } from './tables.ts';

export const LONGEST_PLAYLIST = 200;

type NewPlaylist = Pick<PlaylistModel, 'title' | 'isPublic'>;

interface PlaylistChanges {
  title: string | undefined;
  isPublic: boolean | undefined;
}

/** Every change to the entries locks their playlist first, which keeps `size` exact. */
async function lock(transaction: Db, id: string): Promise<PlaylistModel> {
  const playlist = transaction.selectFrom('playlists').selectAll().where('id', '=', id).forUpdate();
  return found(await playlist.executeTakeFirst(), 'playlist');
}

function resize(transaction: Db, id: string, size: number): Promise<PlaylistModel> {
  return transaction
    .updateTable('playlists')
    .set({ size })
    .where('id', '=', id)
    .returningAll()
    .executeTakeFirstOrThrow();
}

async function append(transaction: Db, playlistId: string, songIds: readonly string[]): Promise<void> {
  const entries = songIds.map((songId) => ({ playlistId, songId }));
  if (entries.length > 0) await transaction.insertInto('playlistEntries').values(entries).execute();
}

export function requireRoom({ size }: PlaylistModel, songs: number): void {
  if (size + songs <= LONGEST_PLAYLIST) return;
  const state = size >= LONGEST_PLAYLIST ? 'is full' : `has room for only ${LONGEST_PLAYLIST - size} more`;
  throw badInput('playlistId', `${state}: a playlist holds ${LONGEST_PLAYLIST} songs`);
}

export class Playlists {
  readonly byId: Lookup<string, PlaylistModel | undefined>;
  readonly allOfPerson: Lookup<{ personId: string; limit: number }, PlaylistModel[]>;
  readonly publicOfPerson: Lookup<{ personId: string; limit: number }, PlaylistModel[]>;
  readonly entryById: Lookup<string, PlaylistEntryModel | undefined>;
  readonly entries: Lookup<{ playlistId: string; limit: number }, PlaylistEntryModel[]>;
  readonly #db: Db;
  readonly #quotas: Quotas;

  constructor(db: Db, lookups: Lookups, quotas: Quotas) {
    this.#db = db;
    this.#quotas = quotas;
    const playlists = db.selectFrom('playlists').selectAll().where(isNotDeleted()).orderBy('seq', 'desc');
    const ofPerson = (which: typeof playlists): Playlists['allOfPerson'] =>
      lookups.rows({ personId: 'uuid', limit: 'integer' }, ({ personId, limit }) =>
        which.where('personId', '=', personId).limit(limit),
      );
    this.byId = lookups.rowById((id) => playlists.where('id', '=', id));
    this.allOfPerson = ofPerson(playlists);
    this.publicOfPerson = ofPerson(playlists.where(sql<boolean>`is_public`));
    const entries = db.selectFrom('playlistEntries').select(['id', 'playlistId', 'songId']);
    this.entryById = lookups.rowById((id) => entries.where('id', '=', id));
    this.entries = lookups.rows({ playlistId: 'uuid', limit: 'integer' }, ({ playlistId, limit }) =>
      entries.where('playlistId', '=', playlistId).orderBy('seq').limit(limit),
    );
  }

  search(viewerId: string | undefined, limit: number, text: string | undefined): Promise<PlaylistModel[]> {
    const isVisible = sql<boolean>`(is_public or person_id = ${viewerId ?? null}) and ${isNotDeleted()}`;
    const matches = this.#db.selectFrom('playlists').selectAll().where(isVisible).where(containsText(text));
    return matches.orderBy('seq', 'desc').limit(limit).execute();
  }

  create(owner: PersonModel, playlist: NewPlaylist, songIds: readonly string[] = []): Promise<PlaylistModel> {
    return this.#db.transaction().execute(async (transaction) => {
      const insert = transaction
        .insertInto('playlists')
        .values({ ...playlist, personId: owner.id, searchKey: searchKey(playlist.title), size: songIds.length })
        .returningAll();
      const created = await this.#quotas.add('playlists', owner, (admission) =>
        insert.returning(admission).executeTakeFirstOrThrow(),
      );
      await append(transaction, created.id, songIds);
      return created;
    });
  }

  async update(playlist: PlaylistModel, { title, isPublic }: PlaylistChanges): Promise<PlaylistModel> {
    if (title === undefined && isPublic === undefined) return playlist;
    const updated = await this.#db
      .updateTable('playlists')
      .set({ title, isPublic, searchKey: title && searchKey(title) })
      .where('id', '=', playlist.id)
      .returningAll()
      .executeTakeFirst();
    return found(updated, 'playlist');
  }

  addEntries(playlistId: string, songIds: readonly string[]): Promise<PlaylistModel> {
    return this.#db.transaction().execute(async (transaction) => {
      const playlist = await lock(transaction, playlistId);
      requireRoom(playlist, songIds.length);
      await append(transaction, playlistId, songIds);
      return resize(transaction, playlistId, playlist.size + songIds.length);
    });
  }

  /** Deals the playlist's own `seq` numbers out again in the new order. */
  moveEntry({ id, playlistId }: PlaylistEntryModel, position: number): Promise<PlaylistModel> {
    return this.#db.transaction().execute(async (transaction) => {
      const playlist = await lock(transaction, playlistId);
      const inPlaylist = transaction.selectFrom('playlistEntries').where('playlistId', '=', playlistId);
      const entries = await inPlaylist.select(['id', 'seq']).orderBy('seq').execute();
      found(
        entries.find((entry) => entry.id === id),
        'playlist entry',
      );
      const others = entries.map((entry) => entry.id).filter((other) => other !== id);
      const order = others.toSpliced(numberBetween('position', position, 0, others.length), 0, id);
      await sql`
        update playlist_entries set seq = moved.seq
        from unnest(${order}::uuid[], ${entries.map(({ seq }) => seq)}::bigint[]) as moved (id, seq)
        where playlist_entries.id = moved.id and playlist_entries.seq <> moved.seq`.execute(transaction);
      return playlist;
    });
  }

  removeEntry({ id, playlistId }: PlaylistEntryModel): Promise<PlaylistModel> {
    return this.#db.transaction().execute(async (transaction) => {
      const { size } = await lock(transaction, playlistId);
      const removal = transaction.deleteFrom('playlistEntries').where('id', '=', id).returning('id');
      found(await removal.executeTakeFirst(), 'playlist entry');
      return resize(transaction, playlistId, size - 1);
    });
  }

  async delete(id: string): Promise<void> {
    await this.#db.deleteFrom('playlists').where('id', '=', id).execute();
  }
}
