import { type ReactNode, useState } from 'react';
import { useAction } from '../api/use-action.ts';
import {
  AddCommentDocument,
  type AddCommentMutation,
  type BylineFragment,
  type CommentFeedFragment,
} from '../generated/graphql.ts';
import { Form } from '../ui/Form.tsx';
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
  const addComment = useAction(AddCommentDocument);
  const [text, setText] = useState('');
  if (!isKnown) return null;
  if (!viewer) {
    return (
      <p className="muted">
        <SignInLink>Sign in</SignInLink> to comment, like and tag.
      </p>
    );
  }

  const send = async (): Promise<void> => {
    setText('');
    const optimisticResponse = feed ? expectedResponse(songId, feed, viewer, text) : undefined;
    const song = await addComment.run({ songId, text }, { optimisticResponse });
    if (!song) setText((typedSince) => (typedSince ? `${text}\n${typedSince}` : text));
  };
  return (
    <Form submitLabel="Comment" action={addComment} onSubmit={send}>
      <textarea
        aria-label="Your comment"
        placeholder="What do you hear?"
        rows={2}
        maxLength={2000}
        required
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
    </Form>
  );
}
