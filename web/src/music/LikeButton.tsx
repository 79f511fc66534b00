import { Heart } from 'lucide-react';
import type { ReactNode } from 'react';
import { useAction } from '../api/use-action.ts';
import { SetLikeDocument } from '../generated/graphql.ts';
import { formatCount } from '../ui/format.ts';
import { toastProblem } from '../ui/Toast.tsx';
import { SignInLink } from '../viewer/SignInLink.tsx';
import { useViewer } from '../viewer/Viewer.tsx';

interface LikeButtonProps {
  song: { id: string; name: string; isLiked?: boolean | null | undefined; likes?: number | null | undefined };
  /** Shows the number of likes beside the heart. */
  hasText?: boolean;
}

export function LikeButton({ song: { id, name, isLiked, likes }, hasText }: LikeButtonProps): ReactNode {
  const { signedIn } = useViewer();
  const setLike = useAction(SetLikeDocument, toastProblem('Your like was not saved'));
  const count = likes ?? undefined;
  const props = {
    className: `${hasText ? 'button' : 'icon-button'} like-button`,
    'aria-label': hasText ? undefined : `Like ${name}`,
    children: (
      <>
        <Heart />
        {hasText && (count === undefined ? 'Like' : formatCount(count, 'like'))}
      </>
    ),
  };
  if (!signedIn) return <SignInLink {...props} />;

  // Apollo Client shows the optimistic response at once, and drops it when the real one or a failure arrives.
  const toggle = (): void => {
    const expected = { id, isLiked: !isLiked, likes: count === undefined ? null : count + (isLiked ? -1 : 1) };
    setLike.run(
      { songId: id, like: isLiked ? 'REMOVE' : 'ADD' },
      { optimisticResponse: { setLike: { __typename: 'Song', ...expected } } },
    );
  };
  return <button type="button" aria-pressed={isLiked ?? undefined} onClick={toggle} {...props} />;
}
