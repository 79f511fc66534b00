import { hash } from 'node:crypto';
import type { Version } from '@backline/checks/report';
import type { Selectable } from 'kysely';
import { type Check, insertCheck, type NewCheck } from './checks.ts';
import type { Action, Db, Tables } from './tables.ts';

/** Without the supergraph, which most polls do not need. */
export type Variant = Omit<Selectable<Tables['variants']>, 'supergraph'>;
export type StoredVersion = Selectable<Tables['versions']>;
export type Publication = Selectable<Tables['publications']> & Pick<Check, 'author' | 'git'>;

/** A variant at one moment. Its revision is 0 if it does not exist. */
export interface Snapshot {
  revision: number;
  supergraph: string | undefined;
  /** The latest version of every subgraph that has had one. */
  latest: StoredVersion[];
}

export interface NewPublication {
  action: Action;
  supergraph: string;
  /** Each becomes its subgraph's latest in turn. */
  versions: { name: string; version: Version; isRollback?: boolean }[];
  check: NewCheck;
  importHash?: string | undefined;
}

const ROLLBACKS_KEPT = 100;
const LIGHT_COLUMNS = ['ref', 'revision', 'supergraphHash', 'safelistRevision', 'safelistToken'] as const;

export class Variants {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  all(): Promise<Variant[]> {
    return this.#db.selectFrom('variants').select(LIGHT_COLUMNS).orderBy('ref').execute();
  }

  find(ref: string): Promise<Variant | undefined> {
    return this.#db.selectFrom('variants').select(LIGHT_COLUMNS).where('ref', '=', ref).executeTakeFirst();
  }

  supergraphOf(ref: string): Promise<{ supergraph: string; supergraphHash: string }> {
    const query = this.#db.selectFrom('variants').select(['supergraph', 'supergraphHash']);
    return query.where('ref', '=', ref).executeTakeFirstOrThrow();
  }

  latestVersions(ref: string, db: Db = this.#db): Promise<StoredVersion[]> {
    const ids = db
      .selectFrom('versions')
      .select(({ fn }) => fn.max('id').as('id'))
      .where('ref', '=', ref)
      .groupBy('name');
    return db.selectFrom('versions').selectAll().where('id', 'in', ids).orderBy('name').execute();
  }

  snapshot(ref: string): Promise<Snapshot> {
    return this.#db
      .transaction()
      .setIsolationLevel('repeatable read')
      .execute(async (tx) => {
        const variant = await tx
          .selectFrom('variants')
          .select(['revision', 'supergraph'])
          .where('ref', '=', ref)
          .executeTakeFirst();
        return { revision: 0, supergraph: undefined, ...variant, latest: await this.latestVersions(ref, tx) };
      });
  }

  /** In the order of `ids`, with null for null. */
  async versions(ids: readonly (number | null)[]): Promise<(StoredVersion | null)[]> {
    const wanted = ids.filter((id) => id !== null);
    const found = wanted.length
      ? await this.#db.selectFrom('versions').selectAll().where('id', 'in', wanted).execute()
      : [];
    return ids.map((id) => found.find((version) => version.id === id) ?? null);
  }

  /** The version of the same subgraph that came just before or after. */
  neighbourOf({ ref, name, id }: StoredVersion, side: '<' | '>'): Promise<StoredVersion | undefined> {
    return this.#db
      .selectFrom('versions')
      .selectAll()
      .where((where) => where.and({ ref, name }))
      .where('id', side, id)
      .orderBy('id', side === '<' ? 'desc' : 'asc')
      .limit(1)
      .executeTakeFirst();
  }

  versionsIn(publicationId: number): Promise<StoredVersion[]> {
    return this.#db
      .selectFrom('versions')
      .selectAll()
      .where('publicationId', '=', publicationId)
      .orderBy('name')
      .orderBy('id', 'desc')
      .execute();
  }

  /** The newest that matches. */
  publication(
    filter: Partial<Pick<Publication, 'id' | 'ref' | 'supergraphHash' | 'importHash'>>,
  ): Promise<Publication | undefined> {
    return this.#publications()
      .where((where) => where.and(filter))
      .orderBy('id', 'desc')
      .limit(1)
      .executeTakeFirst();
  }

  publications(
    ref: string,
    page: { subgraph?: string | null; first: number; after?: string | null },
  ): Promise<Publication[]> {
    let query = this.#publications().where('ref', '=', ref);
    if (page.after) query = query.where('id', '<', Number.parseInt(page.after.slice(0, 15), 10) || 0);
    if (page.subgraph) {
      const versions = this.#db.selectFrom('versions').select('publicationId').where('ref', '=', ref);
      query = query.where('id', 'in', versions.where('name', '=', page.subgraph));
    }
    return query.orderBy('id', 'desc').limit(page.first).execute();
  }

  /** Stores nothing, and gives undefined, if the variant has changed since `base` was read. */
  publish(
    base: Snapshot,
    { action, supergraph, versions, check, importHash }: NewPublication,
  ): Promise<Check | undefined> {
    const { ref } = check;
    const next = { revision: base.revision + 1, supergraph, supergraphHash: hash('sha256', supergraph) };
    return this.#db.transaction().execute(async (tx) => {
      const claimed = await tx
        .insertInto('variants')
        .values({ ref, ...next })
        .onConflict((on) => on.column('ref').doUpdateSet(next).where('variants.revision', '=', base.revision))
        .returning('ref')
        .executeTakeFirst();
      if (!claimed) return undefined;

      const stored = await insertCheck(tx, check, { spendsApprovals: true });
      const { id: publicationId } = await tx
        .insertInto('publications')
        .values({ ref, action, checkId: stored.id, supergraphHash: next.supergraphHash, importHash })
        .returning('id')
        .executeTakeFirstOrThrow();
      const latest = new Map(base.latest.map((version) => [version.name, version]));
      for (const { name, version, isRollback } of versions) {
        const old = latest.get(name);
        // A variant's first subgraphs have nothing to go back to, and a later one goes back to being absent.
        const stack = old ? [old.id, ...old.earlierIds] : base.revision > 0 ? [null] : [];
        const earlierIds = JSON.stringify(stack.slice(isRollback ? 2 : 0, ROLLBACKS_KEPT));
        const insert = tx.insertInto('versions').values({ publicationId, ref, name, earlierIds, ...version });
        latest.set(name, await insert.returningAll().executeTakeFirstOrThrow());
      }
      return stored;
    });
  }

  #publications() {
    const joined = this.#db.selectFrom('publications').innerJoin('checks', 'checks.id', 'checkId');
    return this.#db.selectFrom(joined.selectAll('publications').select(['author', 'git']).as('signed')).selectAll();
  }
}
