import { sql } from 'kysely';
import type { PersonModel, Sequenced } from '../models.ts';
import { type Lookup, type Lookups, PAGE, type Page } from './lookups.ts';
import type { Quotas } from './quotas.ts';
import type { Db } from './tables.ts';

const KINDS = {
  likes: { subject: 'songId', totals: 'songTotals', total: 'likes' },
  follows: { subject: 'artistId', totals: 'artistTotals', total: 'followers' },
} as const;

type Kind = keyof typeof KINDS;

/** A mark that a person sets at most once on something in the catalog: a like on a song, or a follow on an artist. */
export class Marks {
  readonly exists: Lookup<{ personId: string; id: string }, boolean>;
  readonly count: Lookup<{ id: string }, number>;
  /** What a person has marked, latest first. */
  readonly ofPerson: Lookup<Page & { personId: string }, (Sequenced & { id: string })[]>;
  readonly #db: Db;
  readonly #quotas: Quotas;
  readonly #kind: Kind;

  constructor(db: Db, lookups: Lookups, quotas: Quotas, kind: Kind) {
    this.#db = db;
    this.#quotas = quotas;
    this.#kind = kind;
    const { subject, totals, total } = KINDS[kind];
    const marks = db.selectFrom(kind);
    // Not `exists`, for which the planner may hash the whole table.
    this.exists = lookups.value({ personId: 'uuid', id: 'text' }, ({ personId, id }) => {
      const mark = marks.select('personId').where('personId', '=', personId).where(subject, '=', id);
      return sql<boolean>`${mark} is not null`;
    });
    this.count = lookups.value(
      { id: 'text' },
      ({ id }) => sql<number>`coalesce(${db.selectFrom(totals).select(total).where(subject, '=', id)}, 0)`,
    );
    const latest = marks.select(['seq', sql.ref<string>(subject).as('id')]).orderBy('seq', 'desc');
    this.ofPerson = lookups.rows({ personId: 'uuid', ...PAGE }, ({ personId, before, limit }) =>
      latest.where('personId', '=', personId).where('seq', '<', before).limit(limit),
    );
  }

  async randomIds(personId: string, limit: number): Promise<string[]> {
    const marked = this.#db.selectFrom(this.#kind).select(sql.ref<string>(KINDS[this.#kind].subject).as('id'));
    const rows = await marked.where('personId', '=', personId).orderBy(sql`random()`).limit(limit).execute();
    return rows.map(({ id }) => id);
  }

  /** Resolves to whether anything changed. */
  async set(person: PersonModel, id: string, isMarked: boolean): Promise<boolean> {
    const kind = this.#kind;
    const { subject } = KINDS[kind];
    if (!isMarked) {
      const mark = this.#db.deleteFrom(kind).where('personId', '=', person.id).where(subject, '=', id);
      return (await mark.executeTakeFirst()).numDeletedRows > 0;
    }
    const insert = this.#db
      .insertInto(kind)
      .values({ personId: person.id, [subject]: id })
      .onConflict((conflict) => conflict.doNothing());
    return (await this.#quotas.add(kind, person, (admission) => insert.returning(admission).execute())).length > 0;
  }
}
