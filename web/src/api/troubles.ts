import { makeVar, type ReactiveVar } from '@apollo/client';
import { useReactiveVar } from '@apollo/client/react';
import type { GraphQLFormattedError } from 'graphql';
import { useEffect, useEffectEvent, useLayoutEffect } from 'react';
import { isFailure } from './outcome.ts';
import { reports, type Warning } from './reports.ts';
import { retryTime } from './retry-time.ts';

/** What is wrong with a query, and how it is being mended. */
export interface Trouble {
  errors: readonly GraphQLFormattedError[];
  warnings: readonly Warning[];
  /** True until the last deferred part has arrived. */
  isLoading: boolean;
  /** When the query will be sent again by itself. */
  retryAt: number | undefined;
  refetch(): Promise<unknown>;
}

const troubles = makeVar<readonly Trouble[]>([]);
const told = makeVar<readonly object[]>([]);

/** Keeps the items of the latest render in `list`, for as long as the component is mounted. */
function useListed<Item>(list: ReactiveVar<readonly Item[]>, items: readonly Item[]): void {
  useLayoutEffect(() => {
    if (items.length === 0) return;
    list([...list(), ...items]);
    return () => {
      const left = [...list()];
      for (const item of items) left.splice(left.indexOf(item), 1);
      list(left);
    };
  });
}

/**
 * Calls back at that time, or as soon as the network is back. In a hidden tab it waits until someone is looking: a
 * forgotten tab spends nobody's budget.
 */
function useAlarm(time: number | undefined, onDue: () => void): void {
  const ring = useEffectEvent(onDue);
  useEffect(() => {
    if (time === undefined) return;
    const cancelled = new AbortController();
    const once = { once: true, signal: cancelled.signal };
    const ringWhenSeen = (): void =>
      document.hidden ? document.addEventListener('visibilitychange', () => ring(), once) : ring();
    const timer = setTimeout(ringWhenSeen, time - Date.now());
    addEventListener('online', ringWhenSeen, once);
    return () => {
      clearTimeout(timer);
      cancelled.abort();
    };
  }, [time]);
}

/** Asks again until the query with this report is whole, and sees to it that the reader is told meanwhile. */
export function useTrouble(reportKey: string, isLoading: boolean, refetch: () => Promise<unknown>): Trouble {
  const report = useReactiveVar(reports).get(reportKey);
  const retryAt = report && !isLoading ? retryTime(report) : undefined;
  useAlarm(retryAt, () => void refetch());
  const trouble = { errors: report?.errors ?? [], warnings: report?.warnings ?? [], isLoading, retryAt, refetch };
  useListed(troubles, report ? [trouble] : []);
  return trouble;
}

/** Says that a note on the page speaks for these errors or warnings. */
export function useTold(items: readonly object[]): void {
  useListed(told, items);
}

/** The failures and warnings of the page's queries that no note on it speaks for. */
export function useUntold(): Trouble[] {
  const said = new Set(useReactiveVar(told));
  return useReactiveVar(troubles).map((trouble) => ({
    ...trouble,
    errors: trouble.errors.filter((error) => isFailure(error) && !said.has(error)),
    warnings: trouble.warnings.filter((warning) => !said.has(warning)),
  }));
}
