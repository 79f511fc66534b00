import { setTimeout as sleep } from 'node:timers/promises';
import { CamelCasePlugin, Kysely, PostgresDialect, type PostgresPoolClient, sql } from 'kysely';
import pg from 'pg';
import { PublicError, StartupError } from '../errors.ts';
import { Connector, ignoreErrorEvents } from './connector.ts';
import { isDiskFull, isOutage, isPermanent, isStatementTimeout, isTlsMismatch, reasonOf } from './faults.ts';
import { Health } from './health.ts';
import { type Migration, migrate } from './migrate.ts';
import type { DatabaseRuntime } from './settings.ts';

const PROBE_INTERVAL_MS = 1000;
/** A service may start just before its database, and should store its first answers too. */
const FIRST_PROBES = { count: 50, intervalMs: 200 };

/** Needs new pages on disk, and leaves nothing behind. */
const DISK_PROBE = 'create temporary table disk_probe on commit drop as select generate_series(1, 20000)';

export interface DatabaseOptions {
  url: string;
  /**
   * Left out, it is the database's default schema. Kysely's builders name it for you; raw SQL must name it itself,
   * because a pooler in transaction mode keeps no search path.
   */
  schema?: string | undefined;
  migrations: readonly Migration[];
  /** For a service that works without it: nothing stops the start, and while it is down statements fail at once. */
  isOptional?: boolean | undefined;
  /** Lower bounds than `DATABASE_POOL_SIZE` and `DATABASE_TIMEOUT_MS`. */
  poolSize?: number | undefined;
  timeoutMs?: number | undefined;
  /** Turns a statement's own fault, such as a broken constraint, into the error to throw. */
  translateError?: ((error: pg.DatabaseError) => Error) | undefined;
}

export function storageUnavailable(): PublicError {
  return new PublicError('STORAGE_UNAVAILABLE', 'The database is unavailable. Try again shortly.');
}

/** PostgreSQL, which may come and go. While it is unavailable, every statement fails with `STORAGE_UNAVAILABLE`. */
export class Database<Tables> {
  /** Takes and gives names in camel case. */
  readonly db: Kysely<Tables>;
  readonly #options: DatabaseOptions;
  readonly #timeoutMs: number;
  readonly #connector: () => Connector;
  readonly #health: Health;
  readonly #poolSize: number;
  readonly #observe: (labels: Record<never, string>, milliseconds: number) => void;
  readonly #configured = new WeakSet<pg.PoolClient>();
  #pool: Promise<pg.Pool> | undefined;
  #openPool: pg.Pool | undefined;
  #nextProbeAt = 0;
  #isClosed = false;

  constructor(runtime: DatabaseRuntime, options: DatabaseOptions) {
    const { settings, metrics, logger, environment, name } = runtime;
    const types = new pg.TypeOverrides();
    types.setTypeParser(pg.types.builtins.INT8, Number);
    this.#options = options;
    this.#timeoutMs = Math.min(settings.DATABASE_TIMEOUT_MS, options.timeoutMs ?? Infinity);
    this.#poolSize = Math.min(settings.DATABASE_POOL_SIZE, options.poolSize ?? Infinity);
    this.#health = new Health(logger);
    this.#observe = metrics.duration('backline_sql_statement_seconds', 'Time to run an SQL statement', []);
    let connector: Connector | undefined;
    // Made on first use, so that a bad `sslmode` takes the same path as any other fault in opening.
    this.#connector = () => {
      connector ??= new Connector(options.url, environment, {
        application_name: `backline-${name}`,
        connectionTimeoutMillis: this.#timeoutMs,
        keepAlive: true,
        keepAliveInitialDelayMillis: settings.DATABASE_TIMEOUT_MS,
        types,
      });
      return connector;
    };
    const pool = { connect: () => this.#checkOut(), end: async () => {}, options: {} };
    const db = new Kysely<Tables>({ dialect: new PostgresDialect({ pool }), plugins: [new CamelCasePlugin()] });
    this.db = options.schema === undefined ? db : db.withSchema(options.schema);
    runtime.onClose(() => {
      this.#isClosed = true;
      return this.#openPool?.end();
    });
  }

  /** False from a failure until a statement succeeds. An optional database is probed behind each refused statement. */
  get isAvailable(): boolean {
    return this.#health.isUp;
  }

  /** Migrates now, or on first use if the server is unavailable. A fault that cannot pass is a reason not to start. */
  async open(): Promise<void> {
    if (this.#options.isOptional) return void this.#openBehind();
    try {
      await this.#opened();
    } catch (error) {
      if (error instanceof StartupError) throw error;
      if (isPermanent(error)) throw new StartupError(`Cannot use the database at DATABASE_URL: ${reasonOf(error)}.`);
      this.unavailable(error);
    }
  }

  /** Rejects while the server is unavailable, or has refused a write for lack of disk and still would. */
  async checkReady(): Promise<void> {
    if (!this.#health.isDiskFull) return void (await sql`select 1`.execute(this.db));
    try {
      await sql.raw(DISK_PROBE).execute(this.db);
      this.#health.diskHasRoom();
    } catch {
      throw new PublicError('STORAGE_UNAVAILABLE', "The database's disk is full.");
    }
  }

  /** An open connection outside the pool. */
  connect(config?: pg.ClientConfig): Promise<pg.Client> {
    return this.#connector().connect(config);
  }

  /** Logs the cause, unless it is the same as the last, and returns the error that clients see. */
  unavailable(cause: unknown): PublicError {
    if (isDiskFull(cause)) this.#health.diskFull(cause);
    else if (!this.#isClosed) this.#health.down(cause);
    return storageUnavailable();
  }

  async #openBehind(): Promise<void> {
    await this.#opened().catch((error: unknown) => this.unavailable(error));
    for (let count = 0; count < FIRST_PROBES.count && !this.#health.isUp; count += 1) {
      await sleep(FIRST_PROBES.intervalMs, undefined, { ref: false });
      if (this.#isClosed) return;
      await this.#probe();
    }
  }

  #opened(): Promise<pg.Pool> {
    this.#pool ??= this.#migrateAndPool().catch((error: unknown) => {
      this.#pool = undefined;
      throw error;
    });
    return this.#pool;
  }

  async #migrateAndPool(): Promise<pg.Pool> {
    const client = await this.connect();
    try {
      await migrate(client, this.#options.migrations, this.#options.schema);
    } finally {
      await client.end();
    }
    if (this.#isClosed) throw new Error('the service is stopping');
    this.#openPool = new pg.Pool({
      ...this.#connector().config,
      max: this.#poolSize,
      idleTimeoutMillis: 60_000,
      // For a server that has gone silent. One that is only slow gives up first, and undoes the statement.
      query_timeout: this.#timeoutMs * 1.2,
    });
    ignoreErrorEvents(this.#openPool.on('connect', ignoreErrorEvents));
    return this.#openPool;
  }

  /** A migration has no deadline, but a statement that waits for one has. */
  async #openedInTime(): Promise<pg.Pool> {
    const timer = new AbortController();
    const tooLate = sleep(this.#timeoutMs, undefined, { signal: timer.signal }).then(() => {
      throw new Error('it is still being opened or migrated');
    });
    return Promise.race([this.#opened(), tooLate]).finally(() => timer.abort());
  }

  async #checkOut(): Promise<PostgresPoolClient> {
    if (!this.#options.isOptional || this.#health.isUp) return this.#takeConnection();
    if (Date.now() >= this.#nextProbeAt) void this.#probe();
    throw storageUnavailable();
  }

  async #probe(): Promise<void> {
    this.#nextProbeAt = Infinity;
    const client = await this.#takeConnection().catch(() => undefined);
    await client?.query('select 1', []).catch(() => {});
    client?.release();
    this.#nextProbeAt = Date.now() + PROBE_INTERVAL_MS;
  }

  async #takeConnection(): Promise<PostgresPoolClient> {
    let client: pg.PoolClient | undefined;
    try {
      client = await (this.#openPool ?? (await this.#openedInTime())).connect();
      if (!this.#configured.has(client)) {
        // PgBouncer refuses these as start-up parameters.
        const limit = Math.ceil(this.#timeoutMs);
        await client.query(`set statement_timeout = ${limit}; set idle_in_transaction_session_timeout = ${limit}`);
        this.#configured.add(client);
      }
      return this.#guard(client);
    } catch (error) {
      client?.release(true);
      if (isTlsMismatch(error)) this.#forgetPool();
      throw this.unavailable(error);
    }
  }

  /** The server has gained or lost TLS, so the next statement chooses again. */
  #forgetPool(): void {
    if (!this.#openPool) return;
    void this.#openPool.end();
    this.#openPool = undefined;
    this.#pool = undefined;
  }

  /** Times each statement and translates its failure. A connection that has failed is not used again. */
  #guard(client: pg.PoolClient): PostgresPoolClient {
    const { isOptional, translateError } = this.#options;
    let isBroken = false;
    const query = async (text: string, parameters: unknown[]): Promise<pg.QueryResult> => {
      if (isBroken) throw storageUnavailable();
      const startedAt = performance.now();
      try {
        const result = await client.query(text, parameters);
        this.#health.up();
        return result;
      } catch (error) {
        isBroken = isOutage(error);
        if (!isBroken) throw translateError?.(error as pg.DatabaseError) ?? error;
        // One slow statement is no reason to refuse the others.
        throw isOptional && isStatementTimeout(error) ? storageUnavailable() : this.unavailable(error);
      } finally {
        this.#observe({}, performance.now() - startedAt);
      }
    };
    // Kysely's type also has an overload for cursors, which nothing here uses.
    return { query: query as unknown as PostgresPoolClient['query'], release: () => client.release(isBroken) };
  }
}
