import {
  type ErrorLike,
  NetworkStatus,
  type OperationVariables,
  type TypedDocumentNode,
  type WatchQueryFetchPolicy,
} from '@apollo/client';
import { useQuery, useReactiveVar } from '@apollo/client/react';
import { type GraphQLFormattedError, getOperationAST } from 'graphql';
import { useEffect, useEffectEvent } from 'react';
import { reportKey, reports, type Warning } from './reports.ts';
import { retryTime } from './retry-time.ts';

export interface QueryState {
  operation: { query: TypedDocumentNode<unknown, never>; variables: object };
  errors: readonly GraphQLFormattedError[];
  warnings: readonly Warning[];
  /** True until the last deferred part has arrived. */
  isLoading: boolean;
  /** True until the first part has. What the cache shows until then was written by other queries. */
  isStarting: boolean;
  /** When the query will be sent again by itself. */
  retryAt: number | undefined;
  refetch(): Promise<{ error?: ErrorLike }>;
}

export interface PageQuery<Data> extends QueryState {
  data: Data | undefined;
}

/** Calls back at that time, or after it as soon as someone is looking: a forgotten tab spends nobody's budget. */
function useAlarm(time: number | undefined, onDue: () => void): void {
  const ring = useEffectEvent(onDue);
  useEffect(() => {
    if (time === undefined) return;
    const cancelled = new AbortController();
    const timer = setTimeout(() => {
      if (!document.hidden) ring();
      else document.addEventListener('visibilitychange', () => ring(), { once: true, signal: cancelled.signal });
    }, time - Date.now());
    return () => {
      clearTimeout(timer);
      cancelled.abort();
    };
  }, [time]);
}

/**
 * A query that remembers its errors and warnings, and retries by itself. It keeps its data while new variables load,
 * so a component whose variables change its subject needs a `key`.
 */
export function usePageQuery<Data, Variables extends OperationVariables>(
  query: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
  fetchPolicy: WatchQueryFetchPolicy = 'cache-and-network',
): PageQuery<Data> {
  const result = useQuery(query as TypedDocumentNode<Data>, { variables, fetchPolicy });
  const { loading, networkStatus, refetch } = result;
  const report = useReactiveVar(reports).get(reportKey(getOperationAST(query)?.name?.value, result.variables));
  const retryAt = report && !loading ? retryTime(report) : undefined;
  useAlarm(retryAt, () => void refetch());
  return {
    operation: { query, variables },
    data: (result.data ?? result.previousData) as Data | undefined,
    errors: report?.errors ?? [],
    warnings: report?.warnings ?? [],
    isLoading: loading,
    isStarting: networkStatus === NetworkStatus.loading || networkStatus === NetworkStatus.setVariables,
    retryAt,
    refetch: () => refetch(),
  };
}
