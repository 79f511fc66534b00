import type { ErrorLike } from '@apollo/client';
import type { ReactNode } from 'react';
import { sortReply } from '../api/outcome.ts';
import { ProblemNote } from './ProblemNote.tsx';
import { Skeleton, type SkeletonShape } from './Skeleton.tsx';

export interface QueryState {
  loading: boolean;
  error?: ErrorLike | undefined;
  refetch(): Promise<unknown>;
}

interface PartProps<Value> {
  /** Completes "Loading …" and "Could not load …". */
  what: string;
  query: QueryState;
  value: Value | null | undefined;
  /** The value's path in the reply, where other parts share the query. */
  field?: readonly string[];
  shape?: SkeletonShape;
  /** Shown for null with no error, and for an empty list. */
  empty: ReactNode;
  children(value: Value): ReactNode;
}

/** One part of a page, which loads, fails or turns out empty in its own place. */
export function Part<Value>({ what, query, value, field, shape, empty, children }: PartProps<Value>): ReactNode {
  const outcome = sortReply(value, query.error, field);
  const retry = (): void => void query.refetch();
  const nothing = typeof empty === 'string' ? <p className="empty">{empty}</p> : empty;

  if ('value' in outcome) {
    const isEmpty = Array.isArray(outcome.value) && outcome.value.length === 0;
    return (
      <>
        {outcome.kind === 'partial' && <ProblemNote problem={outcome.problem} onRetry={retry} />}
        {isEmpty ? nothing : children(outcome.value)}
      </>
    );
  }
  if (query.loading) return <Skeleton what={what} shape={shape} />;
  if (outcome.kind === 'not-found') return nothing;
  return <ProblemNote heading={`Could not load ${what}`} problem={outcome} onRetry={retry} />;
}
