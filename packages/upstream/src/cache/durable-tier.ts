import { hash } from 'node:crypto';
import { PublicError } from '@backline/service';
import DataLoader from 'dataloader';
import { MINUTE, SECOND } from '../durations.ts';
import type { UpstreamRuntime } from '../settings.ts';
import { bytesOf, DurableTable, type Row } from './durable-table.ts';

const FLUSH_AFTER_MS = 50;
const RETRY_AFTER_MS = SECOND;
const SWEEP_INTERVAL_MS = 5 * MINUTE;
/** A sweep leaves this much of the bound free, and the next one comes when that much has been written. */
const HEADROOM = 0.1;
const ROWS_PER_STATEMENT = 200;
/** While the database is unavailable, the oldest writes beyond these are dropped. */
const MOST_UNWRITTEN = 1000;

const tiers = new WeakMap<UpstreamRuntime, DurableTier>();

/** Keys hold users' text, of any length. */
const rowKey = (key: string): string => hash('sha256', key, 'base64url');

/** Entries in PostgreSQL, which outlive the process. Nothing waits for a write, and a read that fails is a miss. */
export class DurableTier {
  readonly #runtime: UpstreamRuntime;
  readonly #table: DurableTable;
  readonly #maxBytes: number;
  readonly #reads: DataLoader<string, string | undefined>;
  readonly #unwritten = new Map<string, Row>();
  readonly #used = new Set<string>();
  #bytesSinceSweep = 0;
  #nextSweepAt = 0;
  #timer: NodeJS.Timeout | undefined;
  #lastFlush: Promise<void> = Promise.resolve();
  #isClosed = false;

  /** All of a service's upstreams share one. */
  static of(runtime: UpstreamRuntime): DurableTier | undefined {
    const url = runtime.settings.DATABASE_URL;
    if (url && !tiers.has(runtime)) tiers.set(runtime, new DurableTier(runtime, url));
    return tiers.get(runtime);
  }

  private constructor(runtime: UpstreamRuntime, url: string) {
    this.#runtime = runtime;
    this.#table = new DurableTable(runtime, url);
    this.#maxBytes = runtime.settings.UPSTREAM_STORE_MB * 1024 * 1024;
    this.#reads = new DataLoader((keys) => this.#read(keys), { cache: false });
    // Providers' terms say when their data must be gone, whether or not anything else is written.
    const sweeps = setInterval(() => this.#flushIn(0), SWEEP_INTERVAL_MS / 5).unref();
    runtime.onClose(() => {
      this.#isClosed = true;
      clearInterval(sweeps);
      clearTimeout(this.#timer);
      return this.#flush();
    });
  }

  async get(key: string): Promise<string | undefined> {
    const unwritten = this.#unwritten.get(rowKey(key));
    if (unwritten) return unwritten.keepUntil > Date.now() ? unwritten.entry : undefined;
    return this.#reads.load(rowKey(key));
  }

  set(key: string, entry: string, keepUntil: number): void {
    const row = { key: rowKey(key), entry, keepUntil };
    this.#unwritten.set(row.key, row);
    this.#flushIn(FLUSH_AFTER_MS);
  }

  delete(key: string): void {
    this.set(key, '', 0);
  }

  async #read(keys: readonly string[]): Promise<(string | undefined)[]> {
    const rows = await this.#table.read(keys).catch((error: unknown) => this.#report(error));
    const entries = new Map(rows?.filter(({ keepUntil }) => keepUntil > Date.now()).map((row) => [row.key, row.entry]));
    for (const key of entries.keys()) this.#used.add(key);
    return keys.map((key) => entries.get(key));
  }

  #flushIn(delayMs: number): void {
    if (this.#isClosed) return;
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      void this.#flush();
    }, delayMs).unref();
  }

  #flush(): Promise<void> {
    this.#lastFlush = this.#lastFlush
      .then(() => this.#write())
      .catch((error: unknown) => {
        this.#report(error);
        for (const key of [...this.#unwritten.keys()].slice(0, -MOST_UNWRITTEN)) this.#unwritten.delete(key);
        if (this.#unwritten.size > 0) this.#flushIn(RETRY_AFTER_MS);
      });
    return this.#lastFlush;
  }

  async #write(): Promise<void> {
    while (this.#unwritten.size > 0) {
      const rows = [...this.#unwritten.values().take(ROWS_PER_STATEMENT)];
      await this.#table.write(rows);
      for (const row of rows) {
        if (this.#unwritten.get(row.key) === row) this.#unwritten.delete(row.key);
        this.#bytesSinceSweep += bytesOf(row);
      }
    }
    const used = [...this.#used];
    this.#used.clear();
    if (used.length > 0) await this.#table.markUsed(used);

    if (Date.now() < this.#nextSweepAt && this.#bytesSinceSweep < this.#maxBytes * HEADROOM) return;
    await this.#table.sweep(Math.floor(this.#maxBytes * (1 - HEADROOM)));
    this.#bytesSinceSweep = 0;
    this.#nextSweepAt = Date.now() + SWEEP_INTERVAL_MS;
  }

  /** The database logs its own outages. */
  #report(err: unknown): undefined {
    if (!(err instanceof PublicError)) this.#runtime.logger.warn({ err }, 'The durable cache failed');
  }
}
