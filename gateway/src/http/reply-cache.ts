import { type ByteCache, byteCache } from '../byte-cache.ts';
import { isShareable } from '../freshness.ts';
import type { Gateway } from '../gateway.ts';
import type { SharedFetches } from '../subgraphs/shared-fetches.ts';
import { encoded, type Reply } from './reply.ts';

/**
 * Whole replies, ready to send. A key is everything that the checks on a request can see, and only a request that passed them
 * is stored, so a hit needs no parsing and still cannot get round a limit, the safelist or CSRF prevention.
 */
export class ReplyCache {
  readonly isOn: boolean;
  readonly #replies: ByteCache<Reply>;
  readonly #fetches: SharedFetches;
  #epoch: number;

  constructor({ runtime, monitor, subgraphs }: Gateway) {
    this.isOn = runtime.settings.REPLY_CACHE_MB > 0;
    this.#replies = byteCache(runtime.settings.REPLY_CACHE_MB, ({ body }) => body.length);
    this.#fetches = subgraphs.shared;
    this.#epoch = subgraphs.shared.epoch;
    monitor.watchCache('reply', this.#replies);
  }

  get(key: string): Reply | undefined {
    // Replies are made of fetches, so whatever outdates those outdates these.
    if (this.#epoch !== this.#fetches.epoch) this.#replies.clear();
    this.#epoch = this.#fetches.epoch;
    const reply = this.#replies.get(key);
    return reply && isShareable(reply.freshness) ? reply : undefined;
  }

  async fill(key: string, answer: () => Promise<Reply>): Promise<Reply> {
    const { epoch } = this.#fetches;
    const reply = await answer();
    if (epoch === this.#fetches.epoch && isShareable(reply.freshness)) this.#replies.set(key, encoded(reply));
    return reply;
  }
}
