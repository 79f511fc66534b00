import { StartupError, toError } from '@backline/service';
import { CamelCasePlugin, Kysely, PostgresDialect, type PostgresPoolClient, sql } from 'kysely';
import pg from 'pg';
import type { CommunityRuntime } from '../config.ts';
import { storageUnavailable, tokenRefused } from '../domain/errors.ts';
import { migrate } from './migrate.ts';
import type { Db } from './tables.ts';

/** SQLSTATEs that say nothing of the statement: a lost connection, no resources, a shutdown or timeout, a standby. */
const OUTAGE_STATE = /^(08|53|57|58|25006|25P03)/;
const FOREIGN_KEY_VIOLATION = '23503';

function isOutage(error: unknown): boolean {
  return !(error instanceof pg.DatabaseError) || OUTAGE_STATE.test(error.code ?? '');
}

/** An account that was deleted while one of its writes was on the way. */
function isAuthorGone(error: unknown): boolean {
  const { code, constraint } = error as pg.DatabaseError;
  return code === FOREIGN_KEY_VIOLATION && constraint?.endsWith('_person_id_fkey') === true;
}

/** A lost connection also fails the statement that is using it, and that is where it is handled. */
function ignoreErrorEvents(emitter: NodeJS.EventEmitter): void {
  emitter.on('error', () => {});
}

/** PostgreSQL, which may come and go. While it is away, every statement fails with `STORAGE_UNAVAILABLE`. */
export class Database {
  readonly db: Db;
  readonly #runtime: CommunityRuntime;
  readonly #connection: pg.ClientConfig;
  readonly #pool: pg.Pool;
  readonly #observe: (labels: Record<never, string>, milliseconds: number) => void;
  #migration: Promise<void> | undefined;
  /** Why the database is away, while it is. */
  #outage: string | undefined;

  constructor(runtime: CommunityRuntime) {
    const { DATABASE_URL, DATABASE_POOL_SIZE, DATABASE_TIMEOUT_MS } = runtime.settings;
    const types = new pg.TypeOverrides();
    types.setTypeParser(pg.types.builtins.INT8, Number);
    this.#runtime = runtime;
    this.#observe = runtime.metrics.duration('backline_sql_statement_seconds', 'Time to run an SQL statement', []);
    this.#connection = {
      connectionString: DATABASE_URL,
      application_name: 'backline-community',
      connectionTimeoutMillis: DATABASE_TIMEOUT_MS,
      keepAlive: true,
      keepAliveInitialDelayMillis: DATABASE_TIMEOUT_MS,
      types,
    };
    this.#pool = new pg.Pool({
      ...this.#connection,
      max: DATABASE_POOL_SIZE,
      idleTimeoutMillis: 60_000,
      statement_timeout: DATABASE_TIMEOUT_MS,
      idle_in_transaction_session_timeout: DATABASE_TIMEOUT_MS,
      // For a server that has gone silent. One that is only slow gives up first, and undoes the statement.
      query_timeout: DATABASE_TIMEOUT_MS * 1.2,
    });
    ignoreErrorEvents(this.#pool.on('connect', ignoreErrorEvents));
    const pool = { connect: () => this.#checkOut(), end: async () => {}, options: {} };
    this.db = new Kysely({ dialect: new PostgresDialect({ pool }), plugins: [new CamelCasePlugin()] });
    runtime.onClose(() => this.#pool.end());
  }

  /** Migrates now, or on first use if the server is away. A server that answers and refuses is a reason not to start. */
  async open(): Promise<void> {
    try {
      await this.#migrated();
    } catch (error) {
      if (error instanceof StartupError) throw error;
      if (isOutage(error)) this.unavailable(error);
      else throw new StartupError(`Cannot use the database at DATABASE_URL: ${toError(error).message}.`);
    }
  }

  async checkReady(): Promise<void> {
    await sql`select 1`.execute(this.db);
  }

  /** A connection outside the pool, not yet opened. */
  newClient(config: pg.ClientConfig = {}): pg.Client {
    const client = new pg.Client({ ...this.#connection, ...config });
    ignoreErrorEvents(client);
    return client;
  }

  /** Logs the cause, unless it is the same as the last, and returns the error that clients see. */
  unavailable(cause: unknown): Error {
    const { message, code } = toError(cause) as NodeJS.ErrnoException;
    const reason = message || code;
    if (reason !== this.#outage) this.#runtime.logger.warn({ reason }, 'The database is unavailable');
    this.#outage = reason;
    return storageUnavailable();
  }

  #migrated(): Promise<void> {
    this.#migration ??= this.#migrate().catch((error: unknown) => {
      this.#migration = undefined;
      throw error;
    });
    return this.#migration;
  }

  async #migrate(): Promise<void> {
    const client = this.newClient();
    try {
      await client.connect();
      await migrate(client);
    } finally {
      await client.end();
    }
  }

  async #checkOut(): Promise<PostgresPoolClient> {
    try {
      await this.#migrated();
      return this.#guard(await this.#pool.connect());
    } catch (error) {
      throw this.unavailable(error);
    }
  }

  /** Times each statement and translates its failure. A connection that has failed is not used again. */
  #guard(client: pg.PoolClient): PostgresPoolClient {
    let isBroken = false;
    const query = async (text: string, parameters: unknown[]): Promise<pg.QueryResult> => {
      if (isBroken) throw storageUnavailable();
      const startedAt = performance.now();
      try {
        const result = await client.query(text, parameters);
        if (this.#outage) this.#runtime.logger.info('The database is back');
        this.#outage = undefined;
        return result;
      } catch (error) {
        isBroken = isOutage(error);
        if (isBroken) throw this.unavailable(error);
        throw isAuthorGone(error) ? tokenRefused() : error;
      } finally {
        this.#observe({}, performance.now() - startedAt);
      }
    };
    // Kysely's type also has an overload for cursors, which nothing here uses.
    return { query: query as unknown as PostgresPoolClient['query'], release: () => client.release(isBroken) };
  }
}
