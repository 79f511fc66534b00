import { networkOf } from '@backline/service';
import { Refusal } from '../core/errors.ts';
import type { SubscriptionRuntime } from './settings.ts';

/** Bounds what clients hold open. The rate limit cannot, as it only bounds how fast they open it. */
export class Quota {
  readonly #settings: SubscriptionRuntime['settings'];
  readonly #byNetwork = new Map<string, number>();
  #total = 0;

  constructor({ settings }: SubscriptionRuntime) {
    this.#settings = settings;
  }

  /** Returns the way to give the places back, to be called once. Throws a `Refusal` if there is no room. */
  take(address: string, places: number): () => void {
    const { MAX_SUBSCRIPTIONS, MAX_SUBSCRIPTIONS_PER_ADDRESS: max } = this.#settings;
    const network = networkOf(address);
    const value = (this.#byNetwork.get(network) ?? 0) + places;
    if (value > max) {
      const limit = 'MAX_SUBSCRIPTIONS_PER_ADDRESS';
      const message = `This would make ${value} open subscriptions and sockets; the limit is ${max} (${limit}).`;
      throw new Refusal(429, 'RATE_LIMITED', message, { limit, max, value });
    }
    if (this.#total + places > MAX_SUBSCRIPTIONS) {
      const message = `The gateway holds all the subscriptions that it may: ${MAX_SUBSCRIPTIONS} (MAX_SUBSCRIPTIONS).`;
      throw new Refusal(503, 'OVERLOADED', message, { retryAfterSeconds: 1 });
    }
    this.#add(network, places);
    return () => this.#add(network, -places);
  }

  #add(network: string, places: number): void {
    const held = (this.#byNetwork.get(network) ?? 0) + places;
    if (held > 0) this.#byNetwork.set(network, held);
    else this.#byNetwork.delete(network);
    this.#total += places;
  }
}
