/** How many fetches each request waits for. */
type Waiting = Map<object, number>;

function add(waiting: Waiting, request: object, change: number): void {
  const fetches = (waiting.get(request) ?? 0) + change;
  if (fetches > 0) waiting.set(request, fetches);
  else waiting.delete(request);
}

/**
 * Keeps slow subgraphs from holding all of MAX_CONCURRENT_REQUESTS. The requests that wait for one subgraph may take
 * half of the slots that those waiting for others leave, so some stay free even when several subgraphs hang.
 */
export class Shares {
  readonly #slots: number;
  readonly #forAny: Waiting = new Map();
  readonly #bySubgraph = new Map<string, Waiting>();

  constructor(slots: number) {
    this.#slots = slots;
  }

  /** False if the subgraph has its share already. Otherwise call `leave` when the fetch ends. */
  enter(subgraph: string, request: object): boolean {
    const waiting = this.#waitingFor(subgraph);
    const others = this.#forAny.size - Number(this.#forAny.has(request));
    if (!waiting.has(request) && waiting.size >= this.#slots - others) return false;
    add(waiting, request, 1);
    add(this.#forAny, request, 1);
    return true;
  }

  leave(subgraph: string, request: object): void {
    add(this.#waitingFor(subgraph), request, -1);
    add(this.#forAny, request, -1);
  }

  #waitingFor(subgraph: string): Waiting {
    let waiting = this.#bySubgraph.get(subgraph);
    if (!waiting) {
      waiting = new Map();
      this.#bySubgraph.set(subgraph, waiting);
    }
    return waiting;
  }
}
