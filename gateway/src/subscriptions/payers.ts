import type { Warning } from '@backline/service';
import type { FormattedExecutionResult } from 'graphql';
import type { Client } from '../core/client.ts';
import { isThrottled } from '../fetch/read-response.ts';

/** Whether an error or a warning says that the client in whose name the call was made has reached a limit. */
export function showsLimit({
  errors = [],
  extensions,
}: Pick<FormattedExecutionResult, 'errors' | 'extensions'>): boolean {
  return [errors.map((error) => error.extensions), extensions?.warnings].some((each) => isThrottled(each as Warning[]));
}

/**
 * A feed's members, and whose share of the upstream budgets its calls spend: the first who has not been told to wait.
 * So nobody pays for more than they would alone, and nobody is held up by another's limit.
 */
export class Payers<Member extends { readonly client: Client }> {
  /** Until when each must wait, on the clock of `performance.now()`. */
  readonly #members = new Map<Member, number>();

  get size(): number {
    return this.#members.size;
  }

  get members(): MapIterator<Member> {
    return this.#members.keys();
  }

  has(member: Member): boolean {
    return this.#members.has(member);
  }

  add(member: Member): void {
    this.#members.set(member, 0);
  }

  delete(member: Member): boolean {
    return this.#members.delete(member);
  }

  /** Makes the members that `client` stands for wait, or all of them. */
  hold(waitMs: number, client?: Client): void {
    const until = performance.now() + waitMs;
    for (const member of this.members)
      if (!client || member.client.tag === client.tag)
        this.#members.set(member, Math.max(until, this.#members.get(member) ?? 0));
  }

  /** Whoever can pay now, or else soonest. Undefined once all have left. */
  next(): { client: Client; waitMs: number } | undefined {
    const now = performance.now();
    let soonest: { client: Client; waitMs: number } | undefined;
    for (const [{ client }, until] of this.#members) {
      if (until <= now) return { client, waitMs: 0 };
      if (!soonest || until - now < soonest.waitMs) soonest = { client, waitMs: until - now };
    }
    return soonest;
  }
}
