import type { Database, DatabaseRuntime } from '@backline/service/postgres';
import { type Expression, type RawBuilder, sql } from 'kysely';
import type pg from 'pg';
import { EventQueue, type ToEvent } from './event-queue.ts';
import type { Tables } from './tables.ts';

const CHANNEL = 'backline_events';

/** Deletions are published by triggers, which name their topics too. */
export const topics = {
  pins: 'pins',
  deletedPins: 'deleted-pins',
  deletedComments: (songId: string): string => `deleted-comments:${songId}`,
  comments: (songId: string): string => `comments:${songId}`,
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
  readonly #timeoutMs: number;
  readonly #queues = new Map<string, Set<EventQueue<unknown>>>();
  #listening: Promise<pg.Client> | undefined;
  #isClosed = false;

  /** Only opens a connection to `database`, so that may be a direct address for a server behind a pooler. */
  constructor(runtime: DatabaseRuntime, database: Database<Tables>) {
    this.#database = database;
    this.#timeoutMs = runtime.settings.DATABASE_TIMEOUT_MS;
    runtime.metrics.gauge('backline_community_subscriptions', 'Open subscriptions', [], () => [
      [{}, this.#allQueues().length],
    ]);
    runtime.onClose(async () => {
      this.#isClosed = true;
      await (await this.#listening?.catch(() => {}))?.end();
    });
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
    const client = await this.#database.connect({ query_timeout: this.#timeoutMs });
    client.on('notification', ({ payload = '' }) => {
      const [, value = '', topic = ''] = /^(\S+) (.*)$/s.exec(payload) ?? [];
      for (const queue of this.#queues.get(topic) ?? []) queue.push(value);
    });
    try {
      await client.query(`listen ${CHANNEL}`);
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

  /** PostgreSQL keeps nothing for a listener that is disconnected, so subscribers must learn that they may have missed events. */
  #failSubscribers(): void {
    const failure = this.#database.unavailable('the connection for live events was lost');
    for (const queue of this.#allQueues()) queue.end(failure);
  }

  #allQueues(): EventQueue<unknown>[] {
    return [...this.#queues.values()].flatMap((queues) => [...queues]);
  }
}
