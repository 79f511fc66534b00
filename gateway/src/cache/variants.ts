import type { Client } from '../core/client.ts';

/**
 * Keeps apart the clients that a `Vary` tells apart. A header counts from the first response that names it, and for
 * good: what was stored before then did not depend on it, and so stays right for whoever finds it.
 */
export class Variants {
  readonly #headers = new Set<string>();

  learn(vary: readonly string[] | undefined): void {
    if (vary) for (const name of vary) this.#headers.add(name);
  }

  /** A part of a cache key. It is empty for a client that sent none of the headers. */
  of({ forwarded }: Client): string {
    let variant = '';
    for (const name of this.#headers) {
      if (Object.hasOwn(forwarded, name)) variant += JSON.stringify([name, forwarded[name]]);
    }
    return variant;
  }
}
