import type { ReactNode } from 'react';
import { classifyResponse, type Path } from '../api/outcome.ts';
import type { QueryState } from '../api/use-page-query.ts';
import { ProblemNote } from './ProblemNote.tsx';
import { Skeleton, type SkeletonShape } from './Skeleton.tsx';

/** Fields of a list's items whose failure shows in the item itself, or needs no telling. */
const SHOWN_IN_PLACE: Path = ['isLiked', 'weather', 'cover'];

interface LoadableProps<Value> {
  /** Completes "Loading …" and "Could not load …". */
  what: string;
  query: QueryState;
  /** Undefined while its deferred part is on the way. */
  value: Value | null | undefined;
  /** The value's path in the response. */
  field: Path;
  /** For a page's subject, whose sections each report their own errors. */
  hasSections?: boolean;
  shape?: SkeletonShape;
  /** Shown for null with no error, and for an empty list. */
  empty: ReactNode;
  children(value: Value): ReactNode;
}

/** One value of a page's query, which loads, fails or turns out empty in its own place. */
export function Loadable<Value>(props: LoadableProps<Value>): ReactNode {
  const { what, query, value, field, hasSections, shape, empty, children } = props;
  const nothing = typeof empty === 'string' ? <p className="empty">{empty}</p> : empty;

  if (value === null || value === undefined) {
    const outcome = classifyResponse<never>(null, query.errors, field);
    if (!('value' in outcome) && outcome.kind !== 'not-found') {
      return (
        <>
          {hasSections && <h1 className="page-head modest">Not available just now</h1>}
          <ProblemNote what={what} problem={outcome} query={query} />
        </>
      );
    }
    const isPending = value === undefined ? query.isLoading : query.isStarting;
    return isPending ? <Skeleton what={what} shape={shape} /> : nothing;
  }

  // `Page` reports a failure of the whole response, or of a root field.
  const own = query.errors.filter(
    ({ path = [] }) =>
      !hasSections &&
      path.length >= Math.max(2, field.length) &&
      !path.slice(field.length).some((step) => SHOWN_IN_PLACE.includes(step)),
  );
  const outcome = classifyResponse(value, own, field);
  const isPartial = outcome.kind === 'partial';
  const isEmpty = Array.isArray(value) && value.length === 0;
  return (
    <>
      {isPartial && <ProblemNote what={`all of ${what}`} problem={outcome.problem} query={query} />}
      {isEmpty ? !isPartial && nothing : children(value)}
    </>
  );
}
