import { Check, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { useAction } from '../api/use-action.ts';
import { SetFollowDocument } from '../generated/graphql.ts';
import { toastProblem } from '../ui/Toast.tsx';
import { SignInLink } from '../viewer/SignInLink.tsx';
import { useViewer } from '../viewer/Viewer.tsx';

interface FollowButtonProps {
  artist: { id: string; isFollowed?: boolean | null | undefined; followers?: number | null | undefined };
}

export function FollowButton({ artist: { id, isFollowed, followers } }: FollowButtonProps): ReactNode {
  const { signedIn } = useViewer();
  const setFollow = useAction(SetFollowDocument, toastProblem('That was not saved'));
  const label = (
    <>
      {isFollowed ? <Check /> : <Plus />}
      {isFollowed ? 'Following' : 'Follow'}
    </>
  );
  if (!signedIn) return <SignInLink className="button">{label}</SignInLink>;

  const toggle = (): void => {
    const expected = { id, isFollowed: !isFollowed, followers: (followers ?? 0) + (isFollowed ? -1 : 1) };
    setFollow.run(
      { artistId: id, follow: isFollowed ? 'REMOVE' : 'ADD' },
      { optimisticResponse: { setFollow: { __typename: 'Artist', ...expected } } },
    );
  };
  return (
    <button type="button" className={isFollowed ? 'button chosen' : 'button'} onClick={toggle}>
      {label}
    </button>
  );
}
