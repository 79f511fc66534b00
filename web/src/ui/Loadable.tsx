import { createContext, type ReactNode, use } from 'react';
import { concerns, type Path, toProblem } from '../api/outcome.ts';
import type { Topic } from '../api/sources.ts';
import type { PageQuery } from '../api/use-page-query.ts';
import { FailureNote } from './FailureNote.tsx';
import { Skeleton, type SkeletonShape } from './Skeleton.tsx';
import { WarningNote, warningsAbout } from './WarningNote.tsx';

/** Fields of a list's items without which the list is still whole. */
const DETAILS: Path = ['isLiked', 'weather', 'cover'];

interface Place {
  query: PageQuery;
  /** The value's path in the response. */
  field: Path;
  /** The kind of provider that the value comes from, whose warnings then stand above it. */
  topic?: Topic | undefined;
}

const PlaceContext = createContext<Place | undefined>(undefined);

/** The nearest `Loadable`'s, for the parts of its value. */
export function usePlace(): Place {
  const place = use(PlaceContext);
  if (!place) throw new Error('usePlace needs a Loadable above it.');
  return place;
}

interface LoadableProps<Value> extends Place {
  /** Completes "Loading …" and "Could not load …". */
  what: string;
  /** Undefined while its deferred part is on the way. */
  value: Value | null | undefined;
  /** For a page's subject, whose sections each report their own errors. */
  hasSections?: boolean;
  shape?: SkeletonShape;
  /** Shown for null with no error, and for an empty list. */
  empty: ReactNode;
  children(value: Value): ReactNode;
}

/** One value of a page's query, which loads, fails or turns out empty in its own place. */
export function Loadable<Value>(props: LoadableProps<Value>): ReactNode {
  const { what, query, value, field, topic, hasSections, shape, empty, children } = props;
  const errors = query.errors.filter((error) => concerns(error, field) && toProblem(error).kind !== 'not-found');
  const isMissing = value === null || value === undefined;
  const isEmpty = isMissing || (Array.isArray(value) && value.length === 0);
  const isInside = ({ path = [] }: (typeof errors)[number]): boolean =>
    !hasSections && path.length > field.length && !path.slice(field.length).some((step) => DETAILS.includes(step));
  // A failure above a value that is known from before is left to `PageTrouble`.
  const own = isEmpty ? errors : errors.filter(isInside);
  const isPending = isMissing && (value === undefined ? query.isLoading : query.isStarting);

  let content: ReactNode;
  if (!isEmpty) content = children(value);
  else if (own.length > 0) content = null;
  else if (isPending) content = <Skeleton what={what} shape={shape} />;
  // With a provider silent, nobody knows that there is nothing.
  else if (warningsAbout(query, topic).length > 0) content = null;
  else content = typeof empty === 'string' ? <p className="empty">{empty}</p> : empty;
  return (
    <PlaceContext value={{ query, field, topic }}>
      {hasSections && own.length > 0 && <h1 className="page-head modest">Not available just now</h1>}
      <FailureNote what={isEmpty ? what : `all of ${what}`} query={query} errors={own} />
      <WarningNote query={query} topic={topic} />
      {content}
    </PlaceContext>
  );
}
