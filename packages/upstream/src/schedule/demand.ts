import { AsyncLocalStorage } from 'node:async_hooks';
import { currentScope, type RequestScope } from '@backline/service';
import { UNTAGGED } from '../budget/window.ts';
import { type Priority, RANK } from '../priority.ts';

/** One request's interest in a call. */
export interface Claim {
  request: RequestScope | undefined;
  client: string;
  priority: Priority;
  /** When it loses interest, in epoch milliseconds. */
  deadline: number;
  /** It waits for its turn right up to its deadline, which is minutes away. */
  isPatient?: boolean;
}

/** Who wants some work done. It is a function because requests join shared work while it waits. */
export type Demand = () => readonly Claim[];

const storage = new AsyncLocalStorage<Demand>();

export function claimOf(request: RequestScope | undefined): Claim {
  const client = request?.clientTag ?? UNTAGGED;
  return { request, client, priority: 'essential', deadline: request?.deadline ?? Infinity };
}

export function currentDemand(): Demand {
  const claims = [claimOf(currentScope())];
  return storage.getStore() ?? (() => claims);
}

export function withDemand<Result>(demand: Demand, work: () => Result): Result {
  return storage.run(demand, work);
}

/** The demands together, including any that are added to the list later. */
export function allOf(demands: readonly Demand[]): Demand {
  return () => demands.flatMap((demand) => demand());
}

/**
 * Gives the calls that `work` makes a priority, through any cache or batcher. It can lower the priority that is already
 * in force, but not raise it. Use it inside a loader's function, as a loader runs all its keys as the first one's.
 */
export function withPriority<Result>(priority: Priority, work: () => Result): Result {
  const outer = currentDemand();
  const lowered = (claim: Claim): Claim => (RANK[claim.priority] < RANK[priority] ? { ...claim, priority } : claim);
  return withDemand(() => outer().map(lowered), work);
}
