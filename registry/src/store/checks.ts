import { conclude } from '@backline/checks/report';
import { type Selectable, sql } from 'kysely';
import { ago, type Db, isUuid, type Tables } from './tables.ts';

export type Check = Selectable<Tables['checks']>;
export type NewCheck = Omit<Check, 'id' | 'createdAt' | 'subgraphs'>;
export type Approval = Selectable<Tables['approvals']>;

const APPROVAL_LIFE = '7 days';

/** The approvals that a change to these subgraphs may draw on. */
function openApprovals(db: Db, ref: string, subgraphs: readonly string[]) {
  return db
    .selectFrom('approvals')
    .innerJoin('checks', 'checks.id', 'approvals.checkId')
    .where('ref', '=', ref)
    .where('subgraphs', '&&', sql<string[]>`${subgraphs}::text[]`)
    .where('isSpent', '=', false)
    .where('approvals.createdAt', '>', ago(APPROVAL_LIFE));
}

/** An approval is spent by the publish that makes its change, so that it does not excuse the same break another day. */
export async function insertCheck(db: Db, check: NewCheck, { spendsApprovals = false } = {}): Promise<Check> {
  const { ref, git, steps, report } = check;
  const subgraphs = steps.map(({ subgraph }) => subgraph);
  const made = report.changes.filter(({ grade }) => grade === 'breaking').map(({ id }) => id);
  if (spendsApprovals && made.length > 0) {
    await db
      .updateTable('approvals')
      .set({ isSpent: true })
      .where('change', '=', sql<string>`any(${made})`)
      .where('checkId', 'in', openApprovals(db, ref, subgraphs).select('checkId'))
      .execute();
  }
  const json = { git: JSON.stringify(git), steps: JSON.stringify(steps), report: JSON.stringify(report) };
  return db
    .insertInto('checks')
    .values({ ...check, ...json, subgraphs })
    .returningAll()
    .executeTakeFirstOrThrow();
}

const signed = ({ reason, author }: Pick<Approval, 'reason' | 'author'>): string => `${reason} (approved by ${author})`;

export class Checks {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  add(check: NewCheck): Promise<Check> {
    return insertCheck(this.#db, check);
  }

  async find(id: string): Promise<Check | undefined> {
    return isUuid(id) ? this.#db.selectFrom('checks').selectAll().where('id', '=', id).executeTakeFirst() : undefined;
  }

  async list(ref: string, page: { subgraph?: string | null; first: number; after?: string | null }): Promise<Check[]> {
    let query = this.#db.selectFrom('checks').selectAll().where('ref', '=', ref);
    if (page.subgraph) query = query.where('subgraphs', '&&', sql<string[]>`${[page.subgraph]}::text[]`);
    if (page.after) {
      if (!isUuid(page.after)) return [];
      query = query.where(
        'createdAt',
        '<',
        this.#db.selectFrom('checks').select('createdAt').where('id', '=', page.after),
      );
    }
    return query.orderBy('createdAt', 'desc').limit(page.first).execute();
  }

  approvalsOf(checkId: string): Promise<Approval[]> {
    return this.#db.selectFrom('approvals').selectAll().where('checkId', '=', checkId).orderBy('change').execute();
  }

  /** The reason for each approved change, by its id. */
  async reasonsFor(ref: string, subgraphs: readonly string[]): Promise<Map<string, string>> {
    const rows = await openApprovals(this.#db, ref, subgraphs)
      .select(['change', 'reason', 'approvals.author'])
      .execute();
    return new Map(rows.map((row) => [row.change, signed(row)]));
  }

  approve(checkId: string, changes: readonly string[], approval: Pick<Approval, 'reason' | 'author'>): Promise<Check> {
    return this.#db.transaction().execute(async (tx) => {
      const locked = tx.selectFrom('checks').select('report').where('id', '=', checkId).forUpdate();
      const { passed: _, ...report } = (await locked.executeTakeFirstOrThrow()).report;
      const rows = changes.map((change) => ({ checkId, change, ...approval }));
      await tx
        .insertInto('approvals')
        .values(rows)
        .onConflict((on) => on.doNothing())
        .execute();
      for (const change of report.changes) if (changes.includes(change.id)) change.approval ??= signed(approval);
      const update = tx.updateTable('checks').set({ report: JSON.stringify(conclude(report)) });
      return update.where('id', '=', checkId).returningAll().executeTakeFirstOrThrow();
    });
  }
}
