import { randomUUID } from 'node:crypto';
import type { Redis } from '@backline/service';
import { DAY, SECOND } from '../durations.ts';
import type { Monitor } from '../monitor.ts';

const LONGEST_LIFE_MS = 60 * DAY;
/** How long the others wait for a replica that has died. */
const LEASE_MS = 3 * SECOND;

const IF_STILL_OURS = "if redis.call('GET', KEYS[1]) == ARGV[1] then redis.call('PEXPIRE', KEYS[1], ARGV[2]) end";

/** The right to fetch one key on behalf of all replicas. */
export interface Lease {
  release(): void;
}

/** Entries that replicas share. A command that fails is counted, and is otherwise like a miss. */
export class RedisTier {
  readonly #redis: Redis;
  readonly #prefix: string;
  readonly #monitor: Monitor;

  constructor(redis: Redis, prefix: string, monitor: Monitor) {
    this.#redis = redis;
    this.#prefix = prefix;
    this.#monitor = monitor;
  }

  get isReady(): boolean {
    return this.#redis.status === 'ready';
  }

  async get(key: string): Promise<string | undefined> {
    return (await this.#run((redis) => redis.get(this.#prefix + key))) ?? undefined;
  }

  set(key: string, json: string, keepUntil: number): void {
    const lifeMs = Math.min(Math.max(Math.ceil(keepUntil - Date.now()), 1), LONGEST_LIFE_MS);
    void this.#run((redis) => redis.set(this.#prefix + key, json, 'PX', lifeMs));
  }

  delete(key: string): void {
    void this.#run((redis) => redis.del(this.#prefix + key));
  }

  /** Undefined while another replica holds it. It is renewed until it is released, for as long as `isWorthWaitingFor`. */
  async lease(key: string, isWorthWaitingFor: () => boolean): Promise<Lease | undefined> {
    const [name, token] = [`${this.#prefix}lease ${key}`, randomUUID()];
    if ((await this.#run((redis) => redis.set(name, token, 'PX', LEASE_MS, 'NX'))) === null) return undefined;
    const endIn = (ms: number): void => void this.#run((redis) => redis.eval(IF_STILL_OURS, 1, name, token, ms));
    const renewal = setInterval(() => isWorthWaitingFor() && endIn(LEASE_MS), LEASE_MS / 3).unref();
    return {
      release() {
        clearInterval(renewal);
        endIn(0);
      },
    };
  }

  async #run<Result>(command: (redis: Redis) => Promise<Result>): Promise<Result | undefined> {
    if (!this.isReady) return undefined;
    try {
      return await command(this.#redis);
    } catch {
      this.#monitor.redisFailure('cache');
      return undefined;
    }
  }
}
