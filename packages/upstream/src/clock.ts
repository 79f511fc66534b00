/**
 * Epoch milliseconds that never run slow. If the machine's clock is set back, a pause must not last that much longer.
 * It does follow a jump forward, as after a suspend, which the steady clock alone would miss.
 */
export class Clock {
  #offsetMs = -Infinity;

  now(): number {
    const steadyMs = Math.floor(performance.now());
    this.#offsetMs = Math.max(this.#offsetMs, Date.now() - steadyMs);
    return steadyMs + this.#offsetMs;
  }
}
