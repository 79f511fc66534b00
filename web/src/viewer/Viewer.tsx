import { createContext, type ReactNode, use, useEffect, useEffectEvent } from 'react';
import { classifyResponse } from '../api/outcome.ts';
import { type QueryState, usePageQuery } from '../api/use-page-query.ts';
import { ViewerDocument, type ViewerQuery } from '../generated/graphql.ts';
import { onSessionChangeElsewhere, signedInHint } from './session.ts';

interface ViewerState {
  query: QueryState;
  viewer: NonNullable<ViewerQuery['me']> | undefined;
  /** False until the server has answered, and while it cannot. */
  isKnown: boolean;
  /** The `$signedIn` of a page's query, which does not wait for the server's answer. */
  signedIn: boolean;
  isAdmin: boolean;
  /** Chooses which buttons to show. The server decides what is allowed. */
  mayDelete(author: { id: string } | null): boolean;
}

const ViewerContext = createContext<ViewerState | undefined>(undefined);

/** Asks once who is signed in. The token is in an HttpOnly cookie, so only the server can say. */
export function ViewerProvider({ children }: { children: ReactNode }): ReactNode {
  const query = usePageQuery(ViewerDocument, {});
  const viewer = query.data?.me ?? undefined;
  const isKnown = !query.isStarting && classifyResponse(viewer, query.errors).kind !== 'retry-later';
  const signedIn = isKnown ? viewer !== undefined : signedInHint.get();
  useEffect(() => signedInHint.set(signedIn), [signedIn]);

  // A visitor's page has nothing private to drop, so their music plays on.
  const followOtherTab = useEffectEvent(() => (viewer ? location.reload() : query.refetch()));
  useEffect(() => onSessionChangeElsewhere(() => followOtherTab()), []);

  const isAdmin = viewer?.__typename === 'Admin';
  const mayDelete: ViewerState['mayDelete'] = (author) => viewer !== undefined && (isAdmin || viewer.id === author?.id);
  return <ViewerContext value={{ query, viewer, isKnown, signedIn, isAdmin, mayDelete }}>{children}</ViewerContext>;
}

export function useViewer(): ViewerState {
  const state = use(ViewerContext);
  if (!state) throw new Error('useViewer needs a ViewerProvider above it.');
  return state;
}
