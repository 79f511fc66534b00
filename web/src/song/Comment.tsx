import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useAction } from '../api/use-action.ts';
import { type CommentFragment, DeleteCommentDocument } from '../generated/graphql.ts';
import { Artwork } from '../ui/Artwork.tsx';
import { formatInstant } from '../ui/format.ts';
import { ProblemNote } from '../ui/ProblemNote.tsx';
import { Byline } from '../viewer/Byline.tsx';
import { useViewer } from '../viewer/Viewer.tsx';

export const UNSENT_ID_PREFIX = 'unsent:';

export function isUnsent({ id }: CommentFragment): boolean {
  return id.startsWith(UNSENT_ID_PREFIX);
}

export function Comment({ comment, onDeleted }: { comment: CommentFragment; onDeleted(id: string): void }): ReactNode {
  const { id, text, user, createdAt } = comment;
  const { mayDelete } = useViewer();
  const deleteComment = useAction(DeleteCommentDocument);

  const remove = async (): Promise<void> => {
    if (await deleteComment.run({ id })) onDeleted(id);
  };
  return (
    <li className="row comment">
      <Artwork src={user?.avatarURL} name={user?.name ?? ''} isRound />
      <div className="row-text">
        <div className="cluster">
          <Byline person={user} className="title" />
          <span className="credit">
            {isUnsent(comment) ? 'Sending…' : <time dateTime={createdAt}>{formatInstant(createdAt)}</time>}
          </span>
        </div>
        <p dir="auto">{text}</p>
        <ProblemNote problem={deleteComment.problem} />
      </div>
      {mayDelete(user) && !isUnsent(comment) && (
        <button type="button" className="icon-button" aria-label="Delete this comment" onClick={remove}>
          <Trash2 />
        </button>
      )}
    </li>
  );
}
