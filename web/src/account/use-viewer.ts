import { useQuery } from '@apollo/client/react';
import { type BylineFragment, ViewerDocument } from '../generated/graphql.ts';

interface ViewerState {
  viewer: BylineFragment | undefined;
  /** False until the server has first answered. */
  isKnown: boolean;
  /** Chooses which buttons to show. The server decides what is allowed. */
  mayDelete(author: { id: string } | null): boolean;
}

/** Who is signed in. The token is in an HttpOnly cookie, so only the server can say. */
export function useViewer(): ViewerState {
  const { data, loading } = useQuery(ViewerDocument, { fetchPolicy: 'cache-first' });
  const viewer = data?.me ?? undefined;
  return {
    viewer,
    isKnown: data !== undefined || !loading,
    mayDelete: (author) => viewer !== undefined && (viewer.__typename === 'Admin' || viewer.id === author?.id),
  };
}
