import { AsyncLocalStorage } from 'node:async_hooks';
import { currentScope, type RequestScope } from '@backline/service';
import { type Charge, UNTAGGED } from '../budget/window.ts';
import { type Priority, RANK } from '../priority.ts';

/** A request that wants a call made. */
export interface Caller extends Omit<Charge, 'weight'> {
  priority: Priority;
  /** When it loses interest, in epoch milliseconds. */
  deadline: number;
  /** It waits for its turn right up to its deadline, which is minutes away. */
  isPatient: boolean;
}

/** A function, because requests join shared work while it waits. */
export type Callers = () => readonly Caller[];

const storage = new AsyncLocalStorage<Callers>();

export function callerOf(request: RequestScope | undefined): Caller {
  const { clientTag: client = UNTAGGED, clientShare: share, deadline = Infinity } = request ?? {};
  return { client, share, priority: 'essential', deadline, isPatient: false };
}

export function currentCallers(): Callers {
  const own = [callerOf(currentScope())];
  return storage.getStore() ?? (() => own);
}

/** Runs `work` for all of these, including any that are added to the list later. */
export function onBehalfOf<Result>(groups: readonly Callers[], work: () => Result): Result {
  return storage.run(() => groups.flatMap((callers) => callers()), work);
}

/**
 * Gives the calls that `work` makes a priority, through any cache or batcher. It can lower the priority that is already
 * in force, but not raise it. Use it inside a loader's function, as a loader runs all its keys as the first one's.
 */
export function withPriority<Result>(priority: Priority, work: () => Result): Result {
  const outer = currentCallers();
  const lowered = (caller: Caller): Caller =>
    RANK[caller.priority] < RANK[priority] ? { ...caller, priority } : caller;
  return storage.run(() => outer().map(lowered), work);
}
