import { randomUUID } from 'node:crypto';
import { type Logger, type Runtime, StartupError, toError } from '@backline/service';
import { Connector, type Database, isPermanent } from '@backline/service/postgres';
import { type Expression, type RawBuilder, sql } from 'kysely';
import type pg from 'pg';
import { EventQueue, type ToEvent } from './event-queue.ts';
import type { Tables } from './tables.ts';

const CHANNEL = 'backline_events';

type LiveRuntime = Runtime<{ DATABASE_TIMEOUT_MS: number; DATABASE_LISTEN_URL?: string | undefined }>;

/** Deletions and changes to tags are published by triggers, which name their topics too. */
export const topics = {
  pins: 'pins',
  deletedPins: 'deleted-pins',
  deletedComments: (songId: string): string => `deleted-comments:${songId}`,
  comments: (songId: string): string => `comments:${songId}`,
  tags: (songId: string): string => `tags:${songId}`,
  listens: (songId: string): string => `listens:${songId}`,
};

/**
 * For the `returning` clause of a write. PostgreSQL tells every replica when the write commits, and none if it does
 * not. A notification is small, so it carries an id or a count and never a user's text.
 */
export function publish(topic: string, value: Expression<unknown>): RawBuilder<unknown> {
  return sql`pg_notify(${CHANNEL}, ${value}::text || ' ' || ${topic})`;
}

/** Hands notifications from one listening connection to this replica's subscribers. */
export class LiveEvents {
  readonly #database: Database<Tables>;
  /** Where to listen: a pooler in transaction mode passes no notification on. */
  readonly #server: Pick<Connector, 'connect'>;
  readonly #logger: Logger;
  readonly #timeoutMs: number;
  readonly #queues = new Map<string, Set<EventQueue<unknown>>>();
  #listening: Promise<pg.Client> | undefined;
  #isClosed = false;

  constructor(runtime: LiveRuntime, database: Database<Tables>) {
    const { settings, environment, name } = runtime;
    this.#database = database;
    this.#logger = runtime.logger;
    this.#timeoutMs = settings.DATABASE_TIMEOUT_MS;
    this.#server = settings.DATABASE_LISTEN_URL
      ? new Connector(settings.DATABASE_LISTEN_URL, environment, {
          application_name: `backline-${name}`,
          connectionTimeoutMillis: this.#timeoutMs,
        })
      : database;
    runtime.metrics.gauge('backline_community_subscriptions', 'Open subscriptions', [], () => [
      [{}, this.#allQueues().length],
    ]);
    runtime.onClose(async () => {
      this.#isClosed = true;
      await (await this.#listening?.catch(() => {}))?.end();
    });
  }

  /** A fault in `DATABASE_LISTEN_URL` that waiting will not fix is a reason not to start. */
  async checkAddress(): Promise<void> {
    if (this.#server === this.#database) return;
    try {
      await (await this.#server.connect()).end();
    } catch (error) {
      if (!isPermanent(error)) return;
      throw new StartupError(`Cannot use the database at DATABASE_LISTEN_URL: ${toError(error).message}.`);
    }
  }

  /** Opens the connection unless it is open. Readiness checks and new subscribers call this, so a lost one comes back. */
  async connect(): Promise<void> {
    this.#listening ??= this.#listen().catch((error: unknown) => {
      this.#listening = undefined;
      throw this.#database.unavailable(error);
    });
    await this.#listening;
  }

  /** Events are kept from before `prepare` runs, so none is lost while it checks or reads what it needs. */
  async subscribe<Event>(
    topic: string,
    toEvent: ToEvent<Event>,
    prepare?: (queue: EventQueue<Event>) => Promise<unknown>,
  ): Promise<AsyncIterable<Event>> {
    await this.connect();
    const queues = this.#queues.get(topic) ?? new Set();
    const queue = new EventQueue(toEvent, () => {
      queues.delete(queue);
      if (queues.size === 0) this.#queues.delete(topic);
    });
    this.#queues.set(topic, queues.add(queue));
    try {
      await prepare?.(queue);
      return queue;
    } catch (error) {
      queue.end();
      throw error;
    }
  }

  async #listen(): Promise<pg.Client> {
    const client = await this.#server.connect({ query_timeout: this.#timeoutMs });
    client.on('notification', ({ payload = '' }) => {
      const [, value = '', topic = ''] = /^(\S+) (.*)$/s.exec(payload) ?? [];
      for (const queue of this.#queues.get(topic) ?? []) queue.push(value);
    });
    try {
      await client.query(`listen ${CHANNEL}`);
      await this.#testDelivery(client);
    } catch (error) {
      void client.end();
      throw error;
    }
    // A connection that has died in silence looks just like one with no news.
    const heartbeat = setInterval(() => client.query('select 1').catch(() => client.end()), this.#timeoutMs).unref();
    client.once('end', () => {
      clearInterval(heartbeat);
      this.#listening = undefined;
      if (!this.#isClosed) this.#failSubscribers();
    });
    return client;
  }

  /** `listen` also succeeds through a pooler in transaction mode, or on the wrong database, and then hears nothing. */
  async #testDelivery(client: pg.Client): Promise<void> {
    const topic = `test:${randomUUID()}`;
    let isHeard = false;
    const onNotification = ({ payload }: pg.Notification): void => {
      isHeard ||= payload?.endsWith(topic) === true;
    };
    client.on('notification', onNotification);
    await sql`select ${publish(topic, sql.lit(0))}`.execute(this.#database.db);
    const verdict = setTimeout(() => {
      client.off('notification', onNotification);
      if (isHeard) return;
      const advice = 'Set DATABASE_LISTEN_URL to a direct address of the same database.';
      this.#logger.warn({ event: 'live-events-unheard' }, `Subscriptions will miss their events. ${advice}`);
    }, this.#timeoutMs).unref();
    client.once('end', () => clearTimeout(verdict));
  }

  /** PostgreSQL keeps nothing for a listener that is disconnected, so subscribers must learn that they may have missed events. */
  #failSubscribers(): void {
    const failure = this.#database.unavailable('the connection for live events was lost');
    for (const queue of this.#allQueues()) queue.end(failure);
  }

  #allQueues(): EventQueue<unknown>[] {
    return [...this.#queues.values()].flatMap((queues) => [...queues]);
  }
}
