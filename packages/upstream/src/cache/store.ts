import type { Warning } from '@backline/service';
import { LRUCache } from 'lru-cache';
import type { DurableTier } from './durable-tier.ts';
import type { RedisTier } from './redis-tier.ts';

export interface Entry<Value = unknown> {
  value: Value;
  freshUntil: number;
  keepUntil: number;
  /** Why its latest refresh failed. */
  failure?: Warning;
}

export interface StoreOptions {
  maxBytes: number;
  redis: RedisTier | undefined;
  durable: DurableTier | undefined;
  /** Sets this upstream's keys apart in the durable tier. */
  durablePrefix: string;
}

/** What an entry costs beyond its JSON: the key, the wrapper and the LRU's own slots. */
const ENTRY_OVERHEAD_BYTES = 200;

/** One upstream's entries in three tiers: memory, bounded in bytes, then Redis and PostgreSQL where there are any. */
export class Store {
  readonly redis: RedisTier | undefined;
  readonly #memory: LRUCache<string, Entry>;
  readonly #durable: DurableTier | undefined;
  readonly #durablePrefix: string;

  constructor({ maxBytes, redis, durable, durablePrefix }: StoreOptions) {
    this.redis = redis;
    this.#memory = new LRUCache({ maxSize: maxBytes });
    this.#durable = durable;
    this.#durablePrefix = durablePrefix;
  }

  get bytes(): number {
    return this.#memory.calculatedSize;
  }

  get hasLowerTiers(): boolean {
    return this.#durable !== undefined || this.redis?.isReady === true;
  }

  local(key: string): Entry | undefined {
    const entry = this.#memory.get(key);
    if (!entry || entry.keepUntil > Date.now()) return entry;
    this.#memory.delete(key);
    return undefined;
  }

  /** Brings the key into memory. PostgreSQL is asked only if no other tier has it, so a warm read runs no SQL. */
  async pull(key: string): Promise<void> {
    await this.pullShared(key);
    if (this.#durable && !this.local(key)) this.#adopt(key, await this.#durable.get(this.#durablePrefix + key));
  }

  async pullShared(key: string): Promise<void> {
    if (this.redis?.isReady) this.#adopt(key, await this.redis.get(key));
  }

  set(key: string, entry: Entry): void {
    const json = JSON.stringify(entry);
    this.#remember(key, entry, json);
    this.redis?.set(key, json, entry.keepUntil);
    this.#durable?.set(this.#durablePrefix + key, json, entry.keepUntil);
  }

  /** In memory alone, and only if it is fresher than what is there. */
  offer(key: string, entry: Entry, json: string = JSON.stringify(entry)): void {
    if (entry.freshUntil > (this.local(key)?.freshUntil ?? -Infinity)) this.#remember(key, entry, json);
  }

  delete(key: string): void {
    this.#memory.delete(key);
    this.redis?.delete(key);
    this.#durable?.delete(this.#durablePrefix + key);
  }

  #adopt(key: string, json: string | undefined): void {
    try {
      if (json) this.offer(key, JSON.parse(json), json);
    } catch {
      // An entry that cannot be read is a miss, and the next fetch replaces it.
    }
  }

  #remember(key: string, entry: Entry, json: string): void {
    this.#memory.set(key, entry, { size: Buffer.byteLength(json) + key.length + ENTRY_OVERHEAD_BYTES });
  }
}
