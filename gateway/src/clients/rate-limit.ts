import { networkOf, type TokenClaims, tokenFrom, verifyToken } from '@backline/service';
import { RateLimiterRedis } from 'rate-limiter-flexible';
import { byteCache } from '../byte-cache.ts';
import type { GatewayRuntime } from '../config.ts';
import { Refusal } from '../errors.ts';
import type { Caller } from './callers.ts';

const WINDOW_MS = 60_000;
const WINDOWS_MB = 8;
const TOKENS_MB = 2;

interface Window {
  requests: number;
  endsAt: number;
}

/** Counts each client's operations by the minute: in Redis while there is one, and always in memory as well. */
export class RateLimit {
  readonly #settings: GatewayRuntime['settings'];
  readonly #shared: RateLimiterRedis | undefined;
  readonly #windows = byteCache<Window>(WINDOWS_MB, () => 0);
  readonly #tokens = byteCache<TokenClaims>(TOKENS_MB, () => 0);

  constructor({ settings, redis }: GatewayRuntime) {
    this.#settings = settings;
    this.#shared =
      redis &&
      new RateLimiterRedis({
        storeClient: redis,
        keyPrefix: 'rate-limit',
        points: settings.RATE_LIMIT_PER_MINUTE,
        duration: WINDOW_MS / 1000,
        rejectIfRedisNotReady: true,
      });
  }

  /** Counts one operation, and resolves to a refusal if it is one too many. */
  async count(caller: Caller): Promise<Refusal | undefined> {
    const max = this.#settings.RATE_LIMIT_PER_MINUTE;
    if (max === 0) return undefined;
    const token = tokenFrom(caller.credentials as Record<string, string | undefined>);
    const account = token && (await this.#accountOf(token));
    const client = account ? `account:${account}` : `address:${networkOf(caller.address)}`;
    const local = this.#countHere(client);
    const { requests, endsAt } = (this.#shared && (await this.#countShared(client))) ?? local;
    if (requests <= max) return undefined;
    const retryAfterSeconds = Math.max(1, Math.ceil((endsAt - Date.now()) / 1000));
    return new Refusal(
      429,
      'RATE_LIMITED',
      `This is request ${requests} in a minute; the limit is ${max} (RATE_LIMIT_PER_MINUTE). Try again in ${retryAfterSeconds} s.`,
      { limit: 'RATE_LIMIT_PER_MINUTE', max, value: requests, retryAfterSeconds },
    );
  }

  async #accountOf(token: string): Promise<string | undefined> {
    const secret = this.#settings.JWT_SECRET;
    const known = this.#tokens.get(token);
    const claims = known ?? (secret ? await verifyToken(token, secret) : undefined);
    if (claims && !known) this.#tokens.set(token, claims);
    return claims && claims.expiresAt.getTime() > Date.now() ? claims.personId : undefined;
  }

  #countHere(client: string): Window {
    const now = Date.now();
    let window = this.#windows.get(client);
    if (!window || window.endsAt <= now) {
      window = { requests: 0, endsAt: now + WINDOW_MS };
      this.#windows.set(client, window);
    }
    window.requests += 1;
    return { ...window };
  }

  async #countShared(client: string): Promise<Window | undefined> {
    const result = await this.#shared?.penalty(client).catch(() => undefined);
    return result && { requests: result.consumedPoints, endsAt: Date.now() + result.msBeforeNext };
  }
}
