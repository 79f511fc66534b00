import type { RequestScope } from '@backline/service';
import type { Charge } from '../budget/window.ts';
import type { Clock } from '../clock.ts';
import { SECOND } from '../durations.ts';
import type { Demand } from './demand.ts';

/** Time enough to look in a cache and gather a batch. */
const FOLLOW_UP_COMES_WITHIN_MS = SECOND;

interface Reservation extends Charge {
  demand: Demand;
  expiresAt: number;
}

/** Room that is held for the follow-ups of calls that have started. */
export class Reservations {
  readonly #all = new Set<Reservation>();
  readonly #clock: Clock;

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  current(): Reservation[] {
    const now = this.#clock.now();
    for (const held of this.#all) if (held.weight === 0 || held.expiresAt < now) this.#all.delete(held);
    return [...this.#all];
  }

  /** Returns the function to call when the first call has ended. */
  hold(demand: Demand, client: string, followUps: number): (isAnswered: boolean) => void {
    const held = { demand, client, weight: followUps, expiresAt: Infinity };
    if (followUps > 0) this.#all.add(held);
    return (isAnswered) => {
      held.expiresAt = isAnswered ? this.#clock.now() + FOLLOW_UP_COMES_WITHIN_MS : 0;
    };
  }

  /** Whether a call is one of the follow-ups, in which case it takes over its room. */
  redeem(demand: Demand): boolean {
    if (this.#all.size === 0) return false;
    const requests = new Set<RequestScope | undefined>(demand().map(({ request }) => request));
    const held = this.current().find(
      (each) => each.expiresAt < Infinity && each.demand().some(({ request }) => requests.has(request)),
    );
    if (!held) return false;
    held.weight--;
    held.expiresAt = this.#clock.now() + FOLLOW_UP_COMES_WITHIN_MS;
    return true;
  }
}
