import { RateLimiterRedis } from 'rate-limiter-flexible';
import { byteCache } from '../core/byte-cache.ts';
import type { Client } from '../core/client.ts';
import { Refusal } from '../core/errors.ts';
import type { IdentityRuntime } from './settings.ts';

const WINDOW_MS = 60_000;
const WINDOWS_MB = 8;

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

  /** Counts one operation, and rejects with a `Refusal` if it is one too many. */
  async count({ id }: Client): Promise<void> {
    const max = this.#max;
    if (max === 0) return;
    const local = this.#countHere(id);
    const { requests, endsAt } = (this.#shared && (await this.#countShared(id))) ?? local;
    if (requests <= max) return;
    const retryAfterSeconds = Math.max(1, Math.ceil((endsAt - Date.now()) / 1000));
    throw new Refusal(
      429,
      'RATE_LIMITED',
      `This is request ${requests} in a minute; the limit is ${max} (RATE_LIMIT_PER_MINUTE). Try again in ${retryAfterSeconds} s.`,
      { limit: 'RATE_LIMIT_PER_MINUTE', max, value: requests, retryAfterSeconds },
    );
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
