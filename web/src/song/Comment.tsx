import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { type CommentFragment, DeleteCommentDocument } from '../generated/graphql.ts';
import { Artwork } from '../ui/Artwork.tsx';
import { formatInstant } from '../ui/format.ts';
import { RemoveButton } from '../ui/RemoveButton.tsx';
import { Byline } from '../viewer/Byline.tsx';
import { useViewer } from '../viewer/Viewer.tsx';

export const UNSENT_ID_PREFIX = 'unsent:';

export function isUnsent({ id }: CommentFragment): boolean {
  return id.startsWith(UNSENT_ID_PREFIX);
}

interface CommentProps {
  comment: CommentFragment;
  /** Takes the place of the author's name. */
  heading?: ReactNode;
  onDeleted(id: string): void;
}

export function Comment({ comment, heading, onDeleted }: CommentProps): ReactNode {
  const { id, text, user, createdAt } = comment;
  const { mayDelete } = useViewer();
  return (
    <li className="row comment">
      <Artwork src={user?.avatarURL} name={user?.name ?? ''} isRound />
      <div className="row-text">
        <div className="cluster">
          {heading ?? <Byline person={user} className="title" />}
          <span className="credit">
            {isUnsent(comment) ? 'Sending…' : <time dateTime={createdAt}>{formatInstant(createdAt)}</time>}
          </span>
        </div>
        <p dir="auto">{text}</p>
      </div>
      {mayDelete(user) && !isUnsent(comment) && (
        <RemoveButton
          label="Delete this comment"
          icon={Trash2}
          consequence={`“${text}”`}
          mutation={DeleteCommentDocument}
          variables={{ id }}
          onRemoved={() => onDeleted(id)}
        />
      )}
    </li>
  );
}
