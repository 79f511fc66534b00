import { RateLimiterRedis } from 'rate-limiter-flexible';
import { byteCache } from '../core/byte-cache.ts';
import type { Client } from '../core/client.ts';
import { Refusal } from '../core/errors.ts';
import type { IdentityRuntime } from './settings.ts';

const WINDOW_MS = 60_000;
const WINDOWS_MB = 8;

type Counted = Pick<Client, 'id' | 'key'>;

interface Window {
  requests: number;
  endsAt: number;
}

/** Counts each client's operations by the minute: in Redis while there is one, and always in memory as well. */
export class RateLimit {
  readonly #max: number;
  readonly #shared: RateLimiterRedis | undefined;
  readonly #windows = byteCache<Window>(WINDOWS_MB, () => 0);

  constructor({ settings, redis }: IdentityRuntime) {
    this.#max = settings.RATE_LIMIT_PER_MINUTE;
    this.#shared =
      redis &&
      new RateLimiterRedis({
        storeClient: redis,
        keyPrefix: 'rate-limit',
        points: this.#max,
        duration: WINDOW_MS / 1000,
        rejectIfRedisNotReady: true,
      });
  }

  /** Counts one operation, and rejects with a `Refusal` if it is one too many. Adds the IETF's `RateLimit` headers. */
  async count({ id, key }: Counted, headers?: string[]): Promise<void> {
    const max = key?.ratePerMinute ?? this.#max;
    if (max === 0) return;
    const local = this.#countHere(id);
    const { requests, endsAt } = (this.#shared && (await this.#countShared(id))) ?? local;
    const retryAfterSeconds = Math.max(1, Math.ceil((endsAt - Date.now()) / 1000));
    headers?.push('ratelimit-policy', `"minute";q=${max};w=${WINDOW_MS / 1000}`);
    headers?.push('ratelimit', `"minute";r=${Math.max(0, max - requests)};t=${retryAfterSeconds}`);
    if (requests <= max) return;
    const limit = key?.ratePerMinute === undefined ? 'RATE_LIMIT_PER_MINUTE' : 'ratePerMinute';
    throw new Refusal(
      429,
      'RATE_LIMITED',
      `This is request ${requests} in a minute; ${key ? "this key's" : 'the'} limit is ${max} (${limit}). Try again in ${retryAfterSeconds} s.`,
      { limit, max, value: requests, retryAfterSeconds },
    );
  }

  /** Whether another operation would pass, as far as this replica knows. */
  hasRoom({ id, key }: Counted): boolean {
    const window = this.#windows.get(id);
    return !window || window.endsAt <= Date.now() || window.requests < (key?.ratePerMinute ?? this.#max);
  }

  #countHere(id: string): Window {
    const now = Date.now();
    let window = this.#windows.get(id);
    if (!window || window.endsAt <= now) {
      window = { requests: 0, endsAt: now + WINDOW_MS };
      this.#windows.set(id, window);
    }
    window.requests += 1;
    return { ...window };
  }

  async #countShared(id: string): Promise<Window | undefined> {
    const result = await this.#shared?.penalty(id).catch(() => undefined);
    return result && { requests: result.consumedPoints, endsAt: Date.now() + result.msBeforeNext };
  }
}
