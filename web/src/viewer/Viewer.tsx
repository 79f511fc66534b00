import { useReactiveVar } from '@apollo/client/react';
import { createContext, type ReactNode, use, useEffect, useEffectEvent, useRef, useState } from 'react';
import { isFailure, toProblem } from '../api/outcome.ts';
import { reports } from '../api/reports.ts';
import { type PageQuery, usePageQuery } from '../api/use-page-query.ts';
import { ViewerDocument, type ViewerQuery } from '../generated/graphql.ts';
import { onSessionChangeElsewhere, signedInHint } from './session.ts';

/** Nothing tells a page that a suspension has been lifted. */
const WHILE_SUSPENDED_MS = 10_000;

interface ViewerState {
  query: PageQuery;
  /** Stays after their sign-in has ended, so that their forms stay on the page with what they typed. */
  viewer: NonNullable<ViewerQuery['me']> | undefined;
  hasEnded: boolean;
  /** False until the server has answered, and while it cannot. */
  isKnown: boolean;
  /** The `$signedIn` of a page's query, which does not wait for the server's answer. */
  signedIn: boolean;
  isAdmin: boolean;
  /** Chooses which buttons to show. The server decides what is allowed. */
  mayDelete(author: { id: string } | null): boolean;
}

const ViewerContext = createContext<ViewerState | undefined>(undefined);

/** Asks again on coming back to the tab, when any query finds the viewer signed out, and while they are suspended. */
function useRechecks(query: PageQuery, isSuspended: boolean): void {
  const check = useEffectEvent(() => void (document.hidden || query.refetch()));
  useEffect(() => {
    const listener = (): void => check();
    document.addEventListener('visibilitychange', listener);
    return () => document.removeEventListener('visibilitychange', listener);
  }, []);

  const errors = [...useReactiveVar(reports).values()].flatMap((report) => report.errors);
  const isRefused = errors.some((error) => toProblem(error).kind === 'signed-out');
  useEffect(() => void (isRefused && check()), [isRefused]);

  useEffect(() => {
    if (!isSuspended) return;
    const timer = setInterval(() => check(), WHILE_SUSPENDED_MS);
    return () => clearInterval(timer);
  }, [isSuspended]);
}

/** Asks who is signed in. The token is in an HttpOnly cookie, so only the server can say. */
export function ViewerProvider({ children }: { children: ReactNode }): ReactNode {
  const query = usePageQuery(ViewerDocument, {});
  const me = query.data?.me ?? undefined;
  const [first, setFirst] = useState(me);
  if (me && !first) setFirst(me);
  const viewer = me ?? first;
  const isKnown = me !== undefined || (!query.isStarting && !query.errors.some(isFailure));
  const signedIn = isKnown ? me !== undefined : signedInHint.get();
  useEffect(() => signedInHint.set(signedIn), [signedIn]);
  useRechecks(query, me?.isSuspended === true);

  // Only a page that holds someone's private data is loaded afresh. On any other, the music plays on.
  const followOtherTab = useEffectEvent(() => (me ? location.reload() : query.refetch()));
  useEffect(() => onSessionChangeElsewhere(() => followOtherTab()), []);
  const isSomeoneElse = viewer?.id !== first?.id && first !== undefined;
  useEffect(() => void (isSomeoneElse && location.reload()), [isSomeoneElse]);

  const isAdmin = viewer?.__typename === 'Admin';
  const mayDelete: ViewerState['mayDelete'] = (author) => viewer !== undefined && (isAdmin || viewer.id === author?.id);
  const hasEnded = viewer !== undefined && !signedIn;
  return (
    <ViewerContext value={{ query, viewer, hasEnded, isKnown, signedIn, isAdmin, mayDelete }}>{children}</ViewerContext>
  );
}

export function useViewer(): ViewerState {
  const state = use(ViewerContext);
  if (!state) throw new Error('useViewer needs a ViewerProvider above it.');
  return state;
}

/** Calls back when the viewer has signed in again or their suspension is lifted, which outdates any refusal. */
export function useWhenAllowedAgain(callback: () => void): void {
  const { viewer, hasEnded } = useViewer();
  const isBarred = hasEnded || viewer?.isSuspended === true;
  const wasBarred = useRef(false);
  const notify = useEffectEvent(callback);
  useEffect(() => {
    if (wasBarred.current && !isBarred) notify();
    wasBarred.current = isBarred;
  }, [isBarred]);
}
