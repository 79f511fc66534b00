import { PublicError } from '@backline/service';
import type { RateLimits } from './rate-limits.ts';
import type { Db } from './tables.ts';

const RATES = {
  pins: { setting: 'PINS_PER_MINUTE', doing: 'pinning' },
  comments: { setting: 'COMMENTS_PER_MINUTE', doing: 'commenting' },
  tags: { setting: 'TAGS_PER_MINUTE', doing: 'tagging' },
  likes: { setting: 'LIKES_PER_MINUTE', doing: 'liking songs' },
  follows: { setting: 'FOLLOWS_PER_MINUTE', doing: 'following artists' },
  playlists: { setting: 'PLAYLISTS_PER_MINUTE', doing: 'making playlists' },
  listens: { setting: 'LISTENS_PER_MINUTE', doing: 'playing songs' },
  edits: { setting: 'EDITS_PER_MINUTE', doing: 'making changes' },
} as const;

export type WriteKind = keyof typeof RATES;
export type RateSettings = Record<(typeof RATES)[WriteKind]['setting'], number>;

/** How many writes of each kind one writer may make in any minute, on all replicas together. */
export class WriteRates {
  readonly #db: Db;
  readonly #limits: RateLimits;
  readonly #settings: RateSettings;

  constructor(db: Db, limits: RateLimits, settings: RateSettings) {
    this.#db = db;
    this.#limits = limits;
    this.#settings = settings;
  }

  async count(kind: WriteKind, writer: string): Promise<void> {
    const { setting, doing } = RATES[kind];
    const allowance = { name: setting, uses: this.#settings[setting], windowSeconds: 60 };
    if (await this.#limits.take(this.#db, allowance, writer)) return;
    const retryAfterSeconds = await this.#limits.secondsUntilNext(this.#db, allowance, writer);
    const message = `You are ${doing} too quickly: the limit is ${allowance.uses} a minute.`;
    throw new PublicError('RATE_LIMITED', message, { limit: setting, retryAfterSeconds });
  }
}
