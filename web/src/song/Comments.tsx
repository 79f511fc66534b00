import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { nodesOf } from '../api/connections.ts';
import { useArrivals } from '../api/use-arrivals.ts';
import { useLive } from '../api/use-live.ts';
import { CommentAddedDocument, type CommentFragment, CommentsDocument } from '../generated/graphql.ts';
import { LiveBadge } from '../ui/LiveBadge.tsx';
import { Part } from '../ui/Part.tsx';
import { Section } from '../ui/Section.tsx';
import { ShowMore } from '../ui/ShowMore.tsx';
import { Comment, isUnsent } from './Comment.tsx';
import { CommentForm } from './CommentForm.tsx';

export function Comments({ songId }: { songId: string }): ReactNode {
  const variables = { id: songId };
  const query = useQuery(CommentsDocument, { variables });
  const feed = query.data?.song?.commentFeed;
  const arrivals = useArrivals<CommentFragment>();
  const isLive = useLive(CommentAddedDocument, {
    variables: { songId },
    onEvent: ({ commentAdded }) => arrivals.add(commentAdded),
    catchUp: () => query.refetch(),
  });

  const fetched = feed ? nodesOf(feed) : [];
  const all = arrivals.mergeWith(fetched);
  // The viewer's own comment can come back as an event before the mutation has answered.
  const hasArrived = ({ text, user }: CommentFragment): boolean =>
    all.some((other) => !fetched.includes(other) && other.text === text && other.user?.id === user?.id);
  const comments = all.filter((comment) => !(isUnsent(comment) && hasArrived(comment)));

  return (
    <Section
      title="Comments"
      operation={{ query: CommentsDocument, variables }}
      aside={<LiveBadge isLive={isLive && Boolean(feed)} />}
    >
      <CommentForm songId={songId} feed={feed} />
      <Part what="comments" query={query} value={feed && comments} empty="Nobody has commented yet.">
        {(list) => (
          <ul className="rows">
            {list.map((comment) => (
              <Comment key={comment.id} comment={comment} onDeleted={arrivals.remove} />
            ))}
          </ul>
        )}
      </Part>
      <ShowMore pageInfo={feed?.pageInfo} fetchMore={query.fetchMore} />
    </Section>
  );
}
