import type { Redis, Warning } from '@backline/service';
import { LRUCache } from 'lru-cache';

export interface Entry<Value = unknown> {
  value: Value;
  freshUntil: number;
  keepUntil: number;
  /** Why its latest refresh failed. */
  failure?: Warning;
}

/** What an entry costs beyond its JSON: the key, the wrapper and the LRU's own slots. */
const ENTRY_OVERHEAD_BYTES = 200;

/** Entries in memory, bounded in bytes, and in Redis as well while it answers. */
export class Store {
  readonly #memory: LRUCache<string, Entry>;
  readonly #redis: Redis | undefined;
  readonly #redisPrefix: string;

  constructor(maxBytes: number, redis: Redis | undefined, redisPrefix: string) {
    this.#memory = new LRUCache({ maxSize: maxBytes });
    this.#redis = redis;
    this.#redisPrefix = redisPrefix;
  }

  get bytes(): number {
    return this.#memory.calculatedSize;
  }

  get isShared(): boolean {
    return this.#redis?.status === 'ready';
  }

  local(key: string): Entry | undefined {
    const entry = this.#memory.get(key);
    if (!entry || entry.keepUntil > Date.now()) return entry;
    this.#memory.delete(key);
    return undefined;
  }

  /** Copies Redis's entry into memory if it is the fresher one. */
  async pull(key: string): Promise<void> {
    try {
      const json = await this.#redis?.get(this.#redisPrefix + key);
      if (!json) return;
      const entry: Entry = JSON.parse(json);
      if (entry.freshUntil > (this.local(key)?.freshUntil ?? 0)) this.#remember(key, entry, json);
    } catch {
      // Memory carries on alone, and the connection logs its own outages.
    }
  }

  set(key: string, entry: Entry): void {
    const json = JSON.stringify(entry);
    this.#remember(key, entry, json);
    if (!this.isShared) return;
    this.#redis?.set(this.#redisPrefix + key, json, 'PX', Math.max(entry.keepUntil - Date.now(), 1)).catch(() => {});
  }

  #remember(key: string, entry: Entry, json: string): void {
    this.#memory.set(key, entry, { size: Buffer.byteLength(json) + key.length + ENTRY_OVERHEAD_BYTES });
  }
}
