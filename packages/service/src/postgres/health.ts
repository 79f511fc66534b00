import type { Logger } from '../logger.ts';
import { reasonOf } from './faults.ts';

/** What is known of the server's state. Each change is logged once. */
export class Health {
  readonly #logger: Logger;
  #outage: string | undefined;
  #isDiskFull = false;

  constructor(logger: Logger) {
    this.#logger = logger;
  }

  get isUp(): boolean {
    return this.#outage === undefined;
  }

  /** Apart from `isUp`, because reads go on working. */
  get isDiskFull(): boolean {
    return this.#isDiskFull;
  }

  down(cause: unknown): void {
    const reason = reasonOf(cause);
    if (reason !== this.#outage) this.#logger.warn({ reason }, 'The database is unavailable');
    this.#outage = reason;
  }

  up(): void {
    if (this.#outage !== undefined) this.#logger.info('The database is back');
    this.#outage = undefined;
  }

  diskFull(cause: unknown): void {
    if (this.#isDiskFull) return;
    this.#logger.error({ event: 'disk-full', reason: reasonOf(cause) }, "The database's disk is full");
    this.#isDiskFull = true;
  }

  diskHasRoom(): void {
    if (this.#isDiskFull) this.#logger.info("The database's disk has room again");
    this.#isDiskFull = false;
  }
}
