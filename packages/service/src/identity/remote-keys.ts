import { createLocalJWKSet, errors, type JWTPayload, type JWTVerifyOptions, jwtVerify } from 'jose';
import { PublicError, toError } from '../errors.ts';
import type { Logger } from '../logger.ts';

export const KEYS_TIMEOUT_MS = 3000;
/** How long a key that was withdrawn may still be believed. */
const MAX_AGE_MS = 300_000;
/** The pause after a load that failed, or that an unknown key id caused. Anyone can make up key ids. */
const COOLDOWN_MS = 5000;

type KeySet = ReturnType<typeof createLocalJWKSet>;

/** Without a key id several keys may fit, and jose leaves it to the caller to try each. */
async function verifyWith(keys: KeySet, token: string, options: JWTVerifyOptions): Promise<JWTPayload> {
  try {
    return (await jwtVerify(token, keys, options)).payload;
  } catch (error) {
    if (!(error instanceof errors.JWKSMultipleMatchingKeys)) throw error;
    const tries = (await Array.fromAsync(error)).map((key) => jwtVerify(token, key, options));
    return (await Promise.any(tries)).payload;
  }
}

/**
 * Someone's published keys. jose's own remote set forgets its keys when they are old and their owner is down, and has no
 * pause after a failure.
 */
export class RemoteKeys {
  readonly #owner: string;
  readonly #locate: () => string | Promise<string>;
  readonly #logger: Logger;
  #keys = createLocalJWKSet({ keys: [] });
  #loading: Promise<void> | undefined;
  #staleAt = 0;
  #pausedUntil = 0;
  #isDown = false;

  /** `locate` gives the address of the key set. `owner` names it in messages. */
  constructor(owner: string, locate: () => string | Promise<string>, logger: Logger) {
    this.#owner = owner;
    this.#locate = locate;
    this.#logger = logger;
  }

  /** Undefined for a bad token. Rejects with a `PublicError` if its key is unknown and the owner cannot be asked. */
  async verify(token: string, options: JWTVerifyOptions): Promise<JWTPayload | undefined> {
    if (Date.now() >= this.#staleAt) {
      const loading = this.#load(0);
      if (!this.#isDown) await loading;
    }
    let outcome = await this.#check(token, options);
    if (outcome === 'unknown key') outcome = await this.#load(COOLDOWN_MS).then(() => this.#check(token, options));
    if (outcome !== 'unknown key') return outcome;
    if (this.#isDown) throw new PublicError('UPSTREAM_UNAVAILABLE', `The keys of ${this.#owner} are unavailable.`);
    return undefined;
  }

  #check(token: string, options: JWTVerifyOptions): Promise<JWTPayload | 'unknown key' | undefined> {
    return verifyWith(this.#keys, token, options).catch((error: unknown) =>
      error instanceof errors.JWKSNoMatchingKey ? 'unknown key' : undefined,
    );
  }

  async #load(pauseMs: number): Promise<void> {
    if (!this.#loading && Date.now() >= this.#pausedUntil) {
      this.#loading = this.#fetch().then(() => {
        this.#pausedUntil = Date.now() + (this.#isDown ? COOLDOWN_MS : pauseMs);
        this.#loading = undefined;
      });
    }
    await this.#loading;
  }

  async #fetch(): Promise<void> {
    try {
      const url = await this.#locate();
      const response = await fetch(url, { redirect: 'error', signal: AbortSignal.timeout(KEYS_TIMEOUT_MS) });
      const text = await response.text();
      if (!response.ok) throw new Error(`status ${response.status}`);
      this.#keys = createLocalJWKSet(JSON.parse(text));
      this.#staleAt = Date.now() + MAX_AGE_MS;
      this.#isDown = false;
    } catch (error) {
      const { message, cause } = toError(error);
      const reason = cause instanceof Error ? cause.message : message;
      if (!this.#isDown) {
        this.#logger.warn({ event: 'keys-unavailable' }, `Could not load the keys of ${this.#owner}: ${reason}`);
      }
      this.#isDown = true;
    }
  }
}
