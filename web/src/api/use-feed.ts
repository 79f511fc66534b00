import { useEffect, useEffectEvent, useState } from 'react';
import { type Connection, type FeedSource, LARGEST_PAGE } from './connections.ts';
import type { Trouble } from './troubles.ts';
import { type PageQuery, usePageQuery } from './use-page-query.ts';
import { useRead } from './use-read.ts';

export interface Feed<Edge> {
  /** Of the first page. */
  query: PageQuery;
  source: FeedSource<Edge>;
  /** Of every page that has been read. */
  edges: readonly Edge[] | null | undefined;
  hasMore: boolean;
  /** Whether an item that is null is known to be gone, and is not late or lost to a failure. */
  isSettled: boolean;
  /** Of the page that was asked for last. */
  nextPage: Trouble;
  showMore(): void;
  /** From the top. Resolves to whether that worked; if not, it is tried again as any page is. */
  readAgain(): Promise<boolean>;
}

interface Page {
  after: string | null;
  first?: number | undefined;
}

const isBroken = ({ errors }: Trouble): boolean => errors.some(({ path }) => path?.at(-1) !== 'isLiked');

/**
 * The pages after the one that `query` reads. Whenever that one has been read again, so are the others that were on
 * the screen, so the list stays as long as it was and is right to its end. Given its `size`, it also follows additions.
 */
export function useLaterPages<Edge extends { cursor: string }>(
  query: PageQuery,
  source: FeedSource<Edge>,
  size = 0,
): Feed<Edge> {
  const nextPage = useRead(source.query);
  const read = (page: Page): Promise<boolean> => nextPage.read({ ...source.variables, ...page });
  const connection: Connection<Edge> | null | undefined = source.pick(query.data);
  const { hasNextPage = false, endCursor = null } = connection?.pageInfo ?? {};
  const edges = connection?.edges ?? [];

  const checked = edges.findIndex(({ cursor }) => cursor === endCursor) + 1;
  const owed = connection ? (hasNextPage ? edges.length : size) - checked : 0;
  const isFree = !query.isLoading && !nextPage.isLoading && !isBroken(nextPage);
  const [idleAt, setIdleAt] = useState<unknown>();
  const catchUp = useEffectEvent(() => {
    // Once for each state of the list, so that a page which changes nothing is not asked for without end.
    setIdleAt(connection);
    read({ after: endCursor, first: Math.min(owed, LARGEST_PAGE) });
  });
  const isDue = owed > 0 && isFree && idleAt !== connection;
  useEffect(() => void (isDue && catchUp()), [isDue]);

  return {
    query,
    source,
    edges: connection && edges,
    hasMore: hasNextPage,
    isSettled: isFree && !isBroken(query),
    nextPage,
    readAgain: () => read({ after: null }),
    // A page that failed is read again before the next, so that none is left with holes.
    showMore: () => void (isBroken(nextPage) ? nextPage.refetch() : read({ after: edges.at(-1)?.cursor ?? null })),
  };
}

/** A connection whose first page has a query of its own. */
export function useFeed<Edge extends { cursor: string }>(source: FeedSource<Edge>): Feed<Edge> {
  return useLaterPages(usePageQuery(source.query, source.variables), source);
}
