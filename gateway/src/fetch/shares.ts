/** The subgraph of each fetch that one request waits for. */
export type Waits = string[];

/**
 * Keeps slow subgraphs from holding all of MAX_CONCURRENT_REQUESTS. The requests that wait for one subgraph may take
 * half of the slots that those waiting for others leave, so some stay free even when several subgraphs hang.
 */
export class Shares {
  readonly #slots: number;
  // Only counts are kept here. A long-lived collection of requests would carry them into the old generation.
  readonly #waitingFor = new Map<string, number>();
  #waiting = 0;

  constructor(slots: number) {
    this.#slots = slots;
  }

  /** False if the subgraph has its share already. Otherwise call `leave` when the fetch ends. */
  enter(subgraph: string, waits: Waits): boolean {
    if (!waits.includes(subgraph)) {
      const held = this.#waitingFor.get(subgraph) ?? 0;
      const others = this.#waiting - Math.min(waits.length, 1);
      if (held >= this.#slots - others) return false;
      this.#waitingFor.set(subgraph, held + 1);
    }
    if (waits.push(subgraph) === 1) this.#waiting += 1;
    return true;
  }

  leave(subgraph: string, waits: Waits): void {
    waits.splice(waits.indexOf(subgraph), 1);
    if (!waits.includes(subgraph)) this.#waitingFor.set(subgraph, (this.#waitingFor.get(subgraph) ?? 1) - 1);
    if (waits.length === 0) this.#waiting -= 1;
  }
}
