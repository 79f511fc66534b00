import { Heart } from 'lucide-react';
import type { ReactNode } from 'react';
import { isPresent } from '../api/connections.ts';
import { SetLikeDocument } from '../generated/graphql.ts';
import { act } from '../ui/act.ts';
import { formatCount } from '../ui/format.ts';
import { SignInLink, useWish } from '../viewer/SignInLink.tsx';
import { useViewer } from '../viewer/Viewer.tsx';

interface LikeButtonProps {
  song: { id: string; name: string; isLiked?: boolean | null | undefined; likes?: number | null | undefined };
  /** Shows the number of likes beside the heart. */
  hasText?: boolean;
}

export function LikeButton({ song: { id, name, isLiked, likes }, hasText }: LikeButtonProps): ReactNode {
  const { signedIn } = useViewer();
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

  // Apollo Client shows the optimistic response at once, and drops it when the real one or a failure arrives.
  const toggle = (): void => {
    const expected = { id, isLiked: !isLiked, likes: count === undefined ? null : count + (isLiked ? -1 : 1) };
    act(
      'Your like was not saved',
      SetLikeDocument,
      { songId: id, like: isLiked ? 'REMOVE' : 'ADD' },
      { optimisticResponse: { setLike: { __typename: 'Song', ...expected } } },
    );
  };
  const wish = `like ${id}`;
  useWish(wish, signedIn && isPresent(isLiked), () => isLiked || toggle());
  if (!signedIn) return <SignInLink wish={wish} {...props} />;
  return <button type="button" aria-pressed={isLiked ?? undefined} onClick={toggle} {...props} />;
}
