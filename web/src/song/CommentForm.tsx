import type { ReactNode } from 'react';
import {
  AddCommentDocument,
  type AddCommentMutation,
  type BylineFragment,
  type CommentFeedFragment,
} from '../generated/graphql.ts';
import { Form, TextArea } from '../ui/Form.tsx';
import { SignInLink } from '../viewer/SignInLink.tsx';
import { useViewer } from '../viewer/Viewer.tsx';
import { UNSENT_ID_PREFIX } from './Comment.tsx';

interface CommentFormProps {
  songId: string;
  feed: CommentFeedFragment | null | undefined;
}

/** The response that the server is expected to give: the feed as it is, with the new comment on top. */
function expectedResponse(
  songId: string,
  feed: CommentFeedFragment,
  user: BylineFragment,
  text: string,
): AddCommentMutation {
  const createdAt = new Date().toISOString();
  const id = `${UNSENT_ID_PREFIX}${createdAt}`;
  const node = { __typename: 'Comment', id, text, user, createdAt } as const;
  const edges = [{ __typename: 'CommentEdge', cursor: id, node } as const, ...feed.edges];
  return { addComment: { __typename: 'Song', id: songId, commentFeed: { ...feed, edges } } };
}

export function CommentForm({ songId, feed }: CommentFormProps): ReactNode {
  const { viewer, isKnown } = useViewer();
  if (!isKnown) return null;
  if (!viewer) {
    return (
      <p className="muted">
        <SignInLink>Sign in</SignInLink> to comment, like and tag.
      </p>
    );
  }

  return (
    <Form
      submitLabel="Comment"
      mutation={AddCommentDocument}
      values={{ text: '' }}
      variables={({ text }) => ({ songId, text })}
      options={({ text }) => ({ optimisticResponse: feed ? expectedResponse(songId, feed, viewer, text) : undefined })}
    >
      <TextArea
        name="text"
        aria-label="Your comment"
        placeholder="What do you hear?"
        rows={2}
        maxLength={2000}
        required
      />
    </Form>
  );
}
