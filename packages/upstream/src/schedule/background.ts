import { adoptNotes, blankScope, currentScope, type RequestScope, runInScope } from '@backline/service';
import { byDeadline } from '../deadline.ts';
import { MINUTE } from '../durations.ts';
import { type Caller, callerOf, onBehalfOf } from './callers.ts';

const PATIENCE_MS = 5 * MINUTE;

/** The same client, with no deadline, and no hold on the response. */
function detachedScope(): RequestScope {
  return { ...blankScope(), deadline: undefined, upstreamCalls: undefined };
}

function runAs<Result>(
  request: RequestScope,
  terms: () => Partial<Caller>,
  work: () => Promise<Result>,
): Promise<Result> {
  const callers = (): Caller[] => [{ ...callerOf(request), ...terms() }];
  return runInScope(request, () => onBehalfOf([callers], async () => work()));
}

/** Runs `work` outside the current request and at the lowest priority, but on its client's share of the budget. */
export function inBackground<Result>(work: () => Promise<Result>): Promise<Result> {
  return runAs(detachedScope(), () => ({ priority: 'background' }), work);
}

/**
 * Starts `work` on every item, and returns when all have settled, or after `waitMs`, or at the request's deadline.
 * An item that has not finished is undefined. Its calls go on in the background for some minutes, and fill the caches.
 */
export async function answerWithin<Item, Result>(
  waitMs: number,
  items: readonly Item[],
  work: (item: Item) => Promise<Result>,
): Promise<(PromiseSettledResult<Result> | undefined)[]> {
  const answerAt = Math.min(Date.now() + waitMs, currentScope()?.deadline ?? Infinity);
  const deadline = Date.now() + PATIENCE_MS;
  const terms = (): Partial<Caller> => ({
    priority: Date.now() < answerAt ? 'optional' : 'background',
    deadline,
    isPatient: true,
  });
  const upstreamCalls = currentScope()?.upstreamCalls;
  const finished = new Map<number, { scope: RequestScope; outcome: PromiseSettledResult<Result> }>();
  const all = items.map(async (item, index) => {
    const scope = { ...detachedScope(), upstreamCalls };
    const [outcome] = await Promise.allSettled([runAs(scope, terms, () => work(item))]);
    finished.set(index, { scope, outcome });
  });
  await byDeadline(Promise.all(all), answerAt, () => new Error('Some items are unfinished')).catch(() => {});

  for (const { scope } of finished.values()) adoptNotes(scope);
  return items.map((_, index) => finished.get(index)?.outcome);
}
