import type { ComponentProps, ReactNode } from 'react';
import { nodesOf } from '../api/connections.ts';
import type { Feed } from '../api/use-feed.ts';
import { Loadable } from './Loadable.tsx';
import { ShowNextPage } from './ShowMore.tsx';

type FeedListProps<Node> = Omit<ComponentProps<typeof Loadable<Node[]>>, 'query' | 'value'> & {
  feed: Feed<{ node: Node | null }>;
};

/** A connection's items, with the way to more of them. */
export function FeedList<Node>({ feed, ...list }: FeedListProps<Node>): ReactNode {
  return (
    <>
      <Loadable query={feed.query} value={feed.edges && nodesOf(feed.edges)} {...list} />
      <ShowNextPage feed={feed} />
    </>
  );
}
