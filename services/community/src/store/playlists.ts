import { badInput } from '@backline/service';
import { sql } from 'kysely';
import { found } from '../domain/errors.ts';
import type { PlaylistEntryModel, PlaylistModel } from '../models.ts';
import { anyOf, containsText, searchKey } from './matching.ts';
import { type PageOf, page, readPages } from './pages.ts';
import type { Db } from './tables.ts';

export const LONGEST_PLAYLIST = 200;

type NewPlaylist = Pick<PlaylistModel, 'personId' | 'title' | 'isPublic'>;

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

export class Playlists {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  byIds(ids: readonly string[]): Promise<PlaylistModel[]> {
    return this.#db.selectFrom('playlists').selectAll().where('id', '=', anyOf(ids)).execute();
  }

  ofPeople(pages: readonly PageOf[], which: 'all' | 'public'): Promise<PlaylistModel[][]> {
    const all = this.#db.selectFrom('playlists').selectAll().where('personId', '=', page.rowId).orderBy('seq', 'desc');
    return readPages(this.#db, pages, which === 'all' ? all : all.where('isPublic', '=', true));
  }

  newestVisibleTo(viewerId: string | undefined, limit: number, text?: string): Promise<PlaylistModel[]> {
    const isVisible = sql<boolean>`(is_public or person_id = ${viewerId ?? null})`;
    const matches = this.#db.selectFrom('playlists').selectAll().where(isVisible).where(containsText(text));
    return matches.orderBy('seq', 'desc').limit(limit).execute();
  }

  entriesByIds(ids: readonly string[]): Promise<PlaylistEntryModel[]> {
    return this.#db.selectFrom('playlistEntries').selectAll().where('id', '=', anyOf(ids)).execute();
  }

  entriesOf(pages: readonly PageOf[]): Promise<PlaylistEntryModel[][]> {
    const entries = this.#db.selectFrom('playlistEntries').selectAll().where('playlistId', '=', page.rowId);
    return readPages(this.#db, pages, entries.orderBy('seq'));
  }

  create(playlist: NewPlaylist, songIds: readonly string[] = []): Promise<PlaylistModel> {
    return this.#db.transaction().execute(async (transaction) => {
      const created = await transaction
        .insertInto('playlists')
        .values({ ...playlist, searchKey: searchKey(playlist.title), size: songIds.length })
        .returningAll()
        .executeTakeFirstOrThrow();
      const entries = songIds.map((songId) => ({ playlistId: created.id, songId }));
      if (entries.length > 0) await transaction.insertInto('playlistEntries').values(entries).execute();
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

  addEntry(playlistId: string, songId: string): Promise<PlaylistModel> {
    return this.#db.transaction().execute(async (transaction) => {
      const { size } = await lock(transaction, playlistId);
      if (size >= LONGEST_PLAYLIST) throw badInput('playlistId', `is full: a playlist holds ${LONGEST_PLAYLIST} songs`);
      await transaction.insertInto('playlistEntries').values({ playlistId, songId }).execute();
      return resize(transaction, playlistId, size + 1);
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
