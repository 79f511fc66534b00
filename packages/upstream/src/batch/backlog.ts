import { runInScope } from '@backline/service';
import { SECOND } from '../durations.ts';
import type { Priority } from '../priority.ts';

const WAIT_FOR_A_RIDE_MS = 30 * SECOND;
/** A key that finds the backlog full is added again when it is next used. */
const MOST_BATCHES = 20;

export interface BacklogOptions<Key> {
  /** The most keys in one call. */
  maxSize: number;
  /** Fetches keys that found no ride. It runs in the background, and only when the budget has room. */
  load(keys: Key[]): Promise<unknown>;
}

interface BackgroundRunner {
  hasRoom(priority: Priority): boolean;
  inBackground(work: () => Promise<unknown>): void;
}

/** Keys that nobody is waiting for, such as stale ids, which ride along on calls that are going anyway. */
export class Backlog<Key> {
  readonly #options: BacklogOptions<Key>;
  readonly #upstream: BackgroundRunner;
  readonly #keys = new Set<Key>();
  #timer: NodeJS.Timeout | undefined;

  constructor(options: BacklogOptions<Key>, upstream: BackgroundRunner) {
    this.#options = options;
    this.#upstream = upstream;
  }

  add(key: Key): void {
    if (this.#keys.size < this.#options.maxSize * MOST_BATCHES) this.#keys.add(key);
    this.#wait();
  }

  /** Removes and returns up to `count` keys, the oldest first. */
  take(count: number): Key[] {
    const keys = [...this.#keys.values().take(Math.max(count, 0))];
    for (const key of keys) this.#keys.delete(key);
    return keys;
  }

  close(): void {
    clearTimeout(this.#timer);
  }

  #wait(): void {
    // In a scope of its own, as the keys are many clients' and no one of them should pay.
    this.#timer ??= setTimeout(
      () => runInScope({ requestId: 'backlog', warnings: [] }, () => this.#sendAlone()),
      WAIT_FOR_A_RIDE_MS,
    ).unref();
  }

  #sendAlone(): void {
    this.#timer = undefined;
    if (this.#keys.size === 0) return;
    this.#upstream.inBackground(async () => {
      if (this.#upstream.hasRoom('background')) await this.#options.load(this.take(this.#options.maxSize));
    });
    if (this.#keys.size > 0) this.#wait();
  }
}
