import { PublicError, type Runtime } from '@backline/service';
import type { Deletions } from './deletions.ts';
import type { Db } from './tables.ts';
import { NOW } from './time.ts';

const SWEEP_INTERVAL_MS = 60_000;

/** Removes, behind the requests, rows that have expired and rows of deleted accounts. Neither is honoured meanwhile. */
export class Sweeper {
  readonly #runtime: Runtime;
  readonly #db: Db;
  readonly #deletions: Deletions;
  #sweeping: Promise<void> = Promise.resolve();
  #isQueued = false;
  #isClosed = false;

  constructor(runtime: Runtime, db: Db, deletions: Deletions) {
    this.#runtime = runtime;
    this.#db = db;
    this.#deletions = deletions;
    const timer = setInterval(() => this.wake(), SWEEP_INTERVAL_MS).unref();
    runtime.onClose(() => {
      clearInterval(timer);
      this.#isClosed = true;
    });
  }

  /** Sweeps now, or after the sweep that is running. */
  wake(): void {
    if (this.#isQueued) return;
    this.#isQueued = true;
    this.#sweeping = this.#sweeping
      .then(() => this.#sweep())
      .catch((err: unknown) => {
        if (!(err instanceof PublicError)) this.#runtime.logger.error({ err }, 'Could not remove old rows');
      });
  }

  async #sweep(): Promise<void> {
    this.#isQueued = false;
    for (const table of ['signInLinks', 'rateLimits', 'sessions', 'endedTokens'] as const) {
      await this.#db.deleteFrom(table).where('expiresAt', '<', NOW).execute();
    }
    for (const personId of await this.#deletions.pending()) {
      let isComplete = false;
      while (!isComplete && !this.#isClosed) ({ isComplete } = await this.#deletions.removeSome(personId));
    }
  }
}
