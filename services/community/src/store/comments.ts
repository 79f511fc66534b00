import { type Expression, type Selectable, sql } from 'kysely';
import type { CommentModel, PersonModel } from '../models.ts';
import { publish, topics } from './live-events.ts';
import { type Lookup, type Lookups, PAGE, type Page } from './lookups.ts';
import { isNotDeleted } from './matching.ts';
import { PERSON_COLUMNS, type People, type PersonRow } from './people.ts';
import type { Quotas } from './quotas.ts';
import type { Db, Tables } from './tables.ts';

type CommentRow = Selectable<Tables['comments']> & { author: PersonRow };

export class Comments {
  readonly byId: Lookup<string, CommentModel | undefined>;
  readonly ofSong: Lookup<Page & { songId: string }, CommentModel[]>;
  readonly ofPerson: Lookup<Page & { personId: string }, CommentModel[]>;
  readonly count: Lookup<{ songId: string }, number>;
  readonly #db: Db;
  readonly #quotas: Quotas;

  constructor(db: Db, lookups: Lookups, quotas: Quotas, people: People) {
    this.#db = db;
    this.#quotas = quotas;
    // A comment is seldom shown without its author, who would otherwise cost a second round trip.
    const authorId: Expression<string> = sql`comments.person_id`;
    const author = db.selectFrom('people').select(PERSON_COLUMNS).where('id', '=', authorId);
    const comments = db
      .selectFrom('comments')
      .selectAll()
      .select(sql<PersonRow>`(select to_json(author) from ${author} as author)`.as('author'))
      .where(isNotDeleted());
    const toModel = (row: CommentRow): CommentModel => ({ ...row, author: people.toModel(row.author) });
    this.byId = lookups.rowById((id) => comments.where('id', '=', id), toModel);
    this.ofSong = lookups.rows(
      { songId: 'text', ...PAGE },
      ({ songId, before, limit }) =>
        comments.where('songId', '=', songId).where('seq', '<', before).orderBy('seq', 'desc').limit(limit),
      toModel,
    );
    // This sorts the person's comments, which their quota bounds, rather than keep another index on all of them.
    this.ofPerson = lookups.rows(
      { personId: 'uuid', ...PAGE },
      ({ personId, before, limit }) =>
        comments.where('personId', '=', personId).where('seq', '<', before).orderBy('seq', 'desc').limit(limit),
      toModel,
    );
    this.count = lookups.value(
      { songId: 'text' },
      ({ songId }) => sql<number>`coalesce((select comments from comment_totals where song_id = ${songId}), 0)`,
    );
  }

  /** If the id is taken, this is a repeat, and it adds nothing. */
  async add(author: PersonModel, comment: Pick<CommentModel, 'id' | 'songId' | 'text'>): Promise<void> {
    await this.#quotas.add('comments', author, (admission) =>
      this.#db
        .insertInto('comments')
        .values({ ...comment, personId: author.id })
        .onConflict((conflict) => conflict.doNothing())
        .returning(admission)
        .returning(publish(topics.comments(comment.songId), sql.ref('id')).as('published'))
        .execute(),
    );
  }

  async delete(id: string): Promise<void> {
    await this.#db.deleteFrom('comments').where('id', '=', id).execute();
  }
}
