import { sql } from 'kysely';
import type { PersonModel, PlaylistModel } from '../models.ts';
import { found } from './errors.ts';
import { type Lookup, type Lookups, PAGE, type Page } from './lookups.ts';
import { containsText, isNotDeleted, searchKey } from './matching.ts';
import { append } from './playlist-entries.ts';
import type { Quotas } from './quotas.ts';
import type { Db } from './tables.ts';

type NewPlaylist = Pick<PlaylistModel, 'id' | 'title' | 'isPublic'>;

interface PlaylistChanges {
  title: string | undefined;
  isPublic: boolean | undefined;
}

export class Playlists {
  readonly byId: Lookup<string, PlaylistModel | undefined>;
  readonly allOfPerson: Lookup<Page & { personId: string }, PlaylistModel[]>;
  readonly publicOfPerson: Lookup<Page & { personId: string }, PlaylistModel[]>;
  readonly #db: Db;
  readonly #quotas: Quotas;

  constructor(db: Db, lookups: Lookups, quotas: Quotas) {
    this.#db = db;
    this.#quotas = quotas;
    const playlists = db.selectFrom('playlists').selectAll().where(isNotDeleted()).orderBy('seq', 'desc');
    const ofPerson = (which: typeof playlists): Playlists['allOfPerson'] =>
      lookups.rows({ personId: 'uuid', ...PAGE }, ({ personId, before, limit }) =>
        which.where('personId', '=', personId).where('seq', '<', before).limit(limit),
      );
    this.byId = lookups.rowById((id) => playlists.where('id', '=', id));
    this.allOfPerson = ofPerson(playlists);
    this.publicOfPerson = ofPerson(playlists.where(sql<boolean>`is_public`));
  }

  search(viewerId: string | undefined, limit: number, text: string | undefined): Promise<PlaylistModel[]> {
    const isVisible = sql<boolean>`(is_public or person_id = ${viewerId ?? null}) and ${isNotDeleted()}`;
    const matches = this.#db.selectFrom('playlists').selectAll().where(isVisible).where(containsText(text));
    return matches.orderBy('seq', 'desc').limit(limit).execute();
  }

  /** If the id is taken, this is a repeat, and it resolves to what the first call made. */
  create(owner: PersonModel, playlist: NewPlaylist, songIds: readonly string[] = []): Promise<PlaylistModel> {
    return this.#db.transaction().execute(async (transaction) => {
      const insert = transaction
        .insertInto('playlists')
        .values({ ...playlist, personId: owner.id, searchKey: searchKey(playlist.title), size: songIds.length })
        .onConflict((conflict) => conflict.doNothing())
        .returningAll();
      const created = await this.#quotas.add('playlists', owner, (admission) =>
        insert.returning(admission).executeTakeFirst(),
      );
      const earlier = transaction.selectFrom('playlists').selectAll().where('id', '=', playlist.id);
      if (!created) return found(await earlier.executeTakeFirst(), 'playlist');
      await append(
        transaction,
        created.id,
        songIds.map((songId) => ({ songId })),
      );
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

  async delete(id: string): Promise<void> {
    await this.#db.deleteFrom('playlists').where('id', '=', id).execute();
  }
}
