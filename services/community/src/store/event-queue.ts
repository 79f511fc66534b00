import { PublicError } from '@backline/service';

export const MOST_UNREAD_EVENTS = 1000;

/** Turns a notification's value into the event to deliver, or into nothing if it should be passed over. */
export type ToEvent<Event> = (value: string) => Promise<Event | undefined> | Event | undefined;

/** One subscriber's unread notifications. It never skips any in silence: if it cannot keep them, it fails. */
export class EventQueue<Event> implements AsyncIterableIterator<Event> {
  readonly #toEvent: ToEvent<Event>;
  readonly #onEnd: () => void;
  #unread: string[] = [];
  #wake: (() => void) | undefined;
  #failure: Error | undefined;
  #isEnded = false;

  constructor(toEvent: ToEvent<Event>, onEnd: () => void) {
    this.#toEvent = toEvent;
    this.#onEnd = onEnd;
  }

  push(value: string): void {
    if (this.#unread.push(value) <= MOST_UNREAD_EVENTS) this.#wake?.();
    else this.end(new PublicError('OVERLOADED', `The subscriber fell more than ${MOST_UNREAD_EVENTS} events behind.`));
  }

  /** Puts a value ahead of those that have arrived. */
  startWith(value: string): void {
    this.#unread.unshift(value);
  }

  end(failure?: Error): void {
    if (this.#isEnded) return;
    this.#isEnded = true;
    this.#failure = failure;
    this.#unread = [];
    this.#onEnd();
    this.#wake?.();
  }

  async next(): Promise<IteratorResult<Event>> {
    while (!this.#isEnded) {
      const value = this.#unread.shift();
      const event = value === undefined ? await this.#arrival() : await this.#read(value);
      if (event !== undefined) return { value: event };
    }
    if (this.#failure) throw this.#failure;
    return { done: true, value: undefined };
  }

  async return(): Promise<IteratorResult<Event>> {
    this.end();
    return { done: true, value: undefined };
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  #arrival(): Promise<undefined> {
    return new Promise((resolve) => {
      this.#wake = () => resolve(undefined);
    });
  }

  async #read(value: string): Promise<Event | undefined> {
    try {
      return await this.#toEvent(value);
    } catch (error) {
      this.end();
      throw error;
    }
  }
}
