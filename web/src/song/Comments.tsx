import type { ReactNode } from 'react';
import { nodesOf, sourceFor } from '../api/connections.ts';
import { useLaterPages } from '../api/use-feed.ts';
import { useLiveFeed } from '../api/use-live-feed.ts';
import type { PageQuery } from '../api/use-page-query.ts';
import {
  CommentAddedDocument,
  CommentDeletedDocument,
  type CommentFragment,
  CommentsDocument,
} from '../generated/graphql.ts';
import { LiveBadge } from '../ui/LiveBadge.tsx';
import { Loadable } from '../ui/Loadable.tsx';
import { Section } from '../ui/Section.tsx';
import { ShowNextPage } from '../ui/ShowMore.tsx';
import { Comment, isUnsent } from './Comment.tsx';
import { CommentForm } from './CommentForm.tsx';

export function Comments({ query, songId }: { query: PageQuery; songId: string }): ReactNode {
  const source = sourceFor(CommentsDocument, { id: songId }, ({ song }) => song?.commentFeed);
  const pages = useLaterPages(query, source);
  const feed = source.pick(query.data);
  const live = useLiveFeed({
    typename: 'Comment',
    added: CommentAddedDocument,
    deleted: CommentDeletedDocument,
    variables: { songId },
    catchUp: pages.readAgain,
  });

  const fetched = feed ? nodesOf(feed.edges) : [];
  const all = live.mergeWith(fetched);
  // The viewer's own comment can come back as an event before the mutation has answered.
  const hasArrived = ({ text, user }: CommentFragment): boolean =>
    all.some((other) => !fetched.includes(other) && other.text === text && other.user?.id === user?.id);
  const comments = all.filter((comment) => !(isUnsent(comment) && hasArrived(comment)));

  return (
    <Section title="Comments" aside={<LiveBadge isLive={live.isLive && Boolean(feed)} />}>
      <CommentForm songId={songId} feed={feed} />
      <Loadable
        what="comments"
        query={query}
        value={feed && comments}
        field={['song', 'commentFeed']}
        empty="Nobody has commented yet."
      >
        {(list) => (
          <ul className="rows">
            {list.map((comment) => (
              <Comment key={comment.id} comment={comment} onDeleted={live.remove} />
            ))}
          </ul>
        )}
      </Loadable>
      <ShowNextPage feed={pages} />
    </Section>
  );
}
