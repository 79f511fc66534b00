import { Heart } from 'lucide-react';
import type { ReactNode } from 'react';
import { SignInLink } from '../account/SignInLink.tsx';
import { useAction } from '../api/use-action.ts';
import { type LikeButtonFragment, SetLikeDocument } from '../generated/graphql.ts';
import { formatCount } from '../ui/format.ts';
import { ProblemNote } from '../ui/ProblemNote.tsx';

/** `children` share the button's line, above the note of a failure. */
export function LikeButton({ song, children }: { song: LikeButtonFragment; children: ReactNode }): ReactNode {
  const setLike = useAction(SetLikeDocument);
  const { id, isLiked } = song;
  const likes = song.likes ?? 0;
  const label = (
    <>
      <Heart />
      {formatCount(likes, 'like')}
    </>
  );

  // Apollo Client shows the optimistic answer at once, and drops it when the real one or a failure arrives.
  const toggle = (): unknown =>
    setLike.run(
      { songId: id, like: isLiked ? 'REMOVE' : 'ADD' },
      {
        optimisticResponse: {
          setLike: { __typename: 'Song', id, isLiked: !isLiked, likes: likes + (isLiked ? -1 : 1) },
        },
      },
    );
  return (
    <>
      <div className="cluster">
        {isLiked === null ? (
          <SignInLink className="button">{label}</SignInLink>
        ) : (
          <button type="button" className="button like-button" aria-pressed={isLiked} onClick={toggle}>
            {label}
          </button>
        )}
        {children}
      </div>
      <ProblemNote heading="Your like was not saved" problem={setLike.problem} />
    </>
  );
}
