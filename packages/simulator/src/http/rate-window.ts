/** Allows so many calls in any stretch of time of one length. */
export class RateWindow {
  readonly #allowed: number;
  readonly #lengthMs: number;
  #times: number[] = [];

  constructor(allowed: number, lengthMs: number) {
    this.#allowed = allowed;
    this.#lengthMs = lengthMs;
  }

  /** Counts a call as `weight` calls, unless that would be too many. */
  admits(weight = 1): boolean {
    const now = Date.now();
    this.#times = this.#times.filter((time) => time > now - this.#lengthMs);
    if (this.#times.length + weight > this.#allowed) return false;
    this.#times.push(...Array<number>(weight).fill(now));
    return true;
  }
}
