/** Says that nobody waits for some work any more. An `AbortController` would cost each request an `EventTarget`. */
export class Cancellation {
  aborted = false;
  readonly #listeners: (() => void)[] = [];
  #waiters = 0;

  /** For work that several requests share: it is aborted once all of theirs have been. One with none never leaves. */
  addWaiters(waiters: readonly (Cancellation | undefined)[]): this {
    this.#waiters += waiters.length;
    for (const waiter of waiters) waiter?.onAbort(() => --this.#waiters === 0 && this.abort());
    return this;
  }

  onAbort(listener: () => void): void {
    if (this.aborted) listener();
    else this.#listeners.push(listener);
  }

  abort(): void {
    this.aborted = true;
    for (const listener of this.#listeners.splice(0)) listener();
  }
}
