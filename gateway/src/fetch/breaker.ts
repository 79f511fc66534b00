const FAILURES_TO_OPEN = 10;
const PROBE_EVERY_MS = 1000;

/**
 * Fails calls at once while a subgraph keeps failing, but for one a second, whose success ends that. cockatiel's breaker
 * would make every request wait for the probe, which is the wait that this is here to spare them.
 */
export class Breaker {
  readonly #onChange: (isOpen: boolean) => void;
  #failuresInARow = 0;
  #nextProbeAt = 0;

  constructor(onChange: (isOpen: boolean) => void) {
    this.#onChange = onChange;
  }

  allowsCall(): boolean {
    if (this.#failuresInARow < FAILURES_TO_OPEN) return true;
    const waitMs = this.#nextProbeAt - Date.now();
    // A longer wait means that the clock was put back.
    if (waitMs > 0 && waitMs <= PROBE_EVERY_MS) return false;
    this.#nextProbeAt = Date.now() + PROBE_EVERY_MS;
    return true;
  }

  succeeded(): void {
    if (this.#failuresInARow >= FAILURES_TO_OPEN) this.#onChange(false);
    this.#failuresInARow = 0;
  }

  failed(): void {
    this.#failuresInARow += 1;
    if (this.#failuresInARow !== FAILURES_TO_OPEN) return;
    this.#nextProbeAt = Date.now() + PROBE_EVERY_MS;
    this.#onChange(true);
  }
}
