/** Says that nobody waits for some work any more. An `AbortController` would cost each request an `EventTarget`. */
export class Cancellation {
  aborted = false;
  readonly #listeners: (() => void)[] = [];

  onAbort(listener: () => void): void {
    if (this.aborted) listener();
    else this.#listeners.push(listener);
  }

  abort(): void {
    this.aborted = true;
    for (const listener of this.#listeners.splice(0)) listener();
  }
}
