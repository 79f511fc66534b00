/** Stands for every caller that sent no client tag. */
export const UNTAGGED = '';

export interface Charge {
  client: string;
  /** The fraction of a budget that this client may spend, where it is not the usual one. */
  share?: number | undefined;
  weight: number;
}

export interface Spending extends Charge {
  /** In epoch milliseconds. */
  at: number;
  /** It was optional, or in the background. */
  hadFallback?: boolean;
}

/** Calls, in all and by client. */
export class Tally {
  total = 0;
  readonly #byClient = new Map<string, number>();

  of(client: string | undefined): number {
    return (client !== undefined && this.#byClient.get(client)) || 0;
  }

  heaviest(): string | undefined {
    let found: string | undefined;
    for (const [client, weight] of this.#byClient) if (weight > this.of(found)) found = client;
    return found;
  }

  add(client: string, weight: number): void {
    const sum = this.of(client) + weight;
    this.total += weight;
    if (sum > 0) this.#byClient.set(client, sum);
    else this.#byClient.delete(client);
  }
}

/**
 * What was spent in the last `lengthMs`. It keeps a log, because a fixed window or a token bucket would let twice the
 * limit through around a boundary.
 */
export class SlidingWindow {
  readonly limit: number;
  readonly lengthMs: number;
  readonly tally = new Tally();
  /** The part of `tally` that had no fallback. */
  readonly essential = new Tally();
  /** Oldest first. */
  readonly log: Spending[] = [];

  constructor(limit: number, lengthMs: number) {
    this.limit = limit;
    this.lengthMs = lengthMs;
  }

  add(spending: Spending): void {
    this.log.splice(this.log.findLastIndex(({ at }) => at <= spending.at) + 1, 0, spending);
    this.#count(spending, spending.weight);
  }

  reweigh(spending: Spending, weight: number): void {
    const index = this.log.lastIndexOf(spending);
    if (index < 0) return;
    this.log[index] = { ...spending, weight };
    this.#count(spending, weight - spending.weight);
  }

  advanceTo(now: number): void {
    const kept = this.log.findIndex(({ at }) => at + this.lengthMs > now);
    if (kept === 0) return;
    for (const old of this.log.splice(0, kept < 0 ? Infinity : kept)) this.#count(old, -old.weight);
  }

  #count({ client, hadFallback }: Spending, weight: number): void {
    this.tally.add(client, weight);
    if (!hadFallback) this.essential.add(client, weight);
  }
}
