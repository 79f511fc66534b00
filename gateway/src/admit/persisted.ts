import type { Redis } from '@backline/service';
import type { DocumentNode } from 'graphql';
import { type ByteCache, byteCache, bytesOf, MEGABYTE } from '../core/byte-cache.ts';
import { Refusal } from '../core/errors.ts';
import type { Safelist } from '../safelist/safelist.ts';

/** The braces keep both in one slot of a cluster. */
const TEXTS = '{persisted-queries}:texts';
const ORDER = '{persisted-queries}:order';
/** Anyone may register a query, so Redis keeps a bounded number of bytes, and drops the oldest first. */
const REGISTER = `
  local texts, order, hash, text, most = KEYS[1], KEYS[2], ARGV[1], ARGV[2], tonumber(ARGV[3])
  if redis.call('HSETNX', texts, hash, text) == 0 then return end
  redis.call('RPUSH', order, hash)
  local bytes = redis.call('HINCRBY', texts, 'bytes', #text + 200)
  while bytes > most do
    local oldest = redis.call('LPOP', order)
    if not oldest then return redis.call('DEL', texts) end
    bytes = redis.call('HINCRBY', texts, 'bytes', -redis.call('HSTRLEN', texts, oldest) - 200)
    redis.call('HDEL', texts, oldest)
  end`;
const SHA256 = /^[\da-f]{64}$/;

export function notInSafelist(status = 400): Refusal {
  return new Refusal(status, 'PERSISTED_QUERY_NOT_IN_LIST', 'This operation is not in the safelist.');
}

/** Query texts by their id: those in the safelist, and those that clients register, with this gateway or another. */
export class PersistedQueries {
  readonly registered: ByteCache<string>;
  readonly #safelist: Safelist;
  readonly #redis: Redis | undefined;
  readonly #mostBytes: number;
  #verdicts = new WeakMap<DocumentNode, boolean>();

  constructor(safelist: Safelist, megabytes: number, redis?: Redis) {
    this.registered = byteCache(megabytes, bytesOf);
    this.#safelist = safelist;
    this.#redis = redis;
    this.#mostBytes = megabytes * MEGABYTE;
    safelist.onChange(() => {
      this.#verdicts = new WeakMap();
    });
  }

  get isSafelisting(): boolean {
    return this.#safelist.isEnforced;
  }

  /** True of every document while no safelist is enforced. */
  isListed(document: DocumentNode): boolean {
    if (!this.isSafelisting) return true;
    const verdict = this.#verdicts.get(document) ?? this.#safelist.allows(document);
    this.#verdicts.set(document, verdict);
    return verdict;
  }

  /** The text, if this process has it. */
  peek(id: string): string | undefined {
    return this.#safelist.textOf(id) ?? this.#safelist.textOf(`sha256:${id}`) ?? this.registered.get(id);
  }

  /** While Redis is away a text is not found, and the client sends it again. */
  async get(id: string): Promise<string | undefined> {
    const known = this.peek(id);
    if (known !== undefined || this.isSafelisting || !SHA256.test(id)) return known;
    const shared = (await this.#redis?.hget(TEXTS, id).catch(() => {})) ?? undefined;
    if (shared !== undefined) this.registered.set(id, shared);
    return shared;
  }

  register(hash: string, text: string): void {
    if (this.isSafelisting) return;
    if (!this.registered.set(hash, text).has(hash)) return;
    this.#redis?.eval(REGISTER, 2, TEXTS, ORDER, hash, text, this.#mostBytes).catch(() => {});
  }
}
