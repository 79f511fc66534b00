const FAILURES_TO_OPEN = 10;
/** How long a subgraph may say nothing before it is probed, and the pause between probes. */
const PROBE_AFTER_MS = 1000;
/** So a frozen subgraph is found out in 4 s. */
export const PROBE_TIMEOUT_MS = 3000;

/**
 * `answered`: a GraphQL response came, even one with errors. `failed`: something else came, or the connection broke.
 * `late`: nothing came in time. `unknown`: it says nothing of the subgraph's health.
 */
export type Verdict = 'answered' | 'failed' | 'late' | 'unknown';

/**
 * Fails calls at once while a subgraph is frozen or keeps failing. Late calls alone do not open it, since the subgraph
 * may be waiting for its own upstream: it is then probed with a query that needs none. Probes also close it again, so
 * no client waits for one.
 */
export class Breaker {
  readonly #probe: () => Promise<Verdict>;
  readonly #onChange: (isOpen: boolean) => void;
  readonly #timer = setTimeout(() => this.#check(), PROBE_AFTER_MS).unref();
  #isOpen = false;
  #isStopped = false;
  /** Whether a call has gone without an answer since the subgraph was last heard from. */
  #isWaiting = false;
  #callsInFlight = 0;
  #failuresInARow = 0;
  #answers = 0;

  constructor(probe: () => Promise<Verdict>, onChange: (isOpen: boolean) => void) {
    this.#probe = probe;
    this.#onChange = onChange;
  }

  get isOpen(): boolean {
    return this.#isOpen;
  }

  /** False if the call must not be made. Otherwise call `end` when it ends. */
  begin(): boolean {
    if (this.#isOpen) return false;
    this.#callsInFlight += 1;
    if (!this.#isWaiting) this.#waitAnew();
    return true;
  }

  end(verdict: Verdict): void {
    this.#callsInFlight -= 1;
    if (verdict === 'failed' && ++this.#failuresInARow >= FAILURES_TO_OPEN) this.#setOpen(true);
    if (verdict !== 'answered') return;
    this.#answers += 1;
    this.#failuresInARow = 0;
    this.#setOpen(false);
    this.#waitAnew();
  }

  stop(): void {
    this.#isStopped = true;
    clearTimeout(this.#timer);
  }

  #waitAnew(): void {
    this.#isWaiting = this.#isOpen || this.#callsInFlight > 0;
    if (this.#isWaiting && !this.#isStopped) this.#timer.refresh();
  }

  async #check(): Promise<void> {
    if (!this.#isWaiting) return;
    const answers = this.#answers;
    const verdict = await this.#probe();
    if (answers !== this.#answers) return;
    // A subgraph may object to the probe itself, so a failed one only keeps an open breaker open.
    if (verdict !== 'failed') this.#setOpen(verdict === 'late');
    this.#waitAnew();
  }

  #setOpen(isOpen: boolean): void {
    if (isOpen === this.#isOpen || this.#isStopped) return;
    this.#isOpen = isOpen;
    this.#failuresInARow = 0;
    this.#onChange(isOpen);
  }
}
