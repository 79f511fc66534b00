import type { ApolloCache } from '@apollo/client';
import { Check, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { isPresent } from '../api/connections.ts';
import { SetFollowDocument } from '../generated/graphql.ts';
import { act } from '../ui/act.ts';
import { SignInLink, useWish } from '../viewer/SignInLink.tsx';
import { useViewer } from '../viewer/Viewer.tsx';

interface FollowButtonProps {
  artist: { id: string; isFollowed?: boolean | null | undefined; followers?: number | null | undefined };
}

export function FollowButton({ artist: { id, isFollowed, followers } }: FollowButtonProps): ReactNode {
  const { viewer, signedIn } = useViewer();
  const label = (
    <>
      {isFollowed ? <Check /> : <Plus />}
      {isFollowed ? 'Following' : 'Follow'}
    </>
  );

  // While a provider is silent, the cache would keep the concerts and releases of an artist who is followed no more.
  const forgetTheirNews = (cache: ApolloCache): void => {
    if (!viewer || !isFollowed) return;
    for (const fieldName of ['upcomingConcerts', 'newReleases']) cache.evict({ id: cache.identify(viewer), fieldName });
  };
  const toggle = (): void => {
    const expected = { id, isFollowed: !isFollowed, followers: (followers ?? 0) + (isFollowed ? -1 : 1) };
    act(
      'That was not saved',
      SetFollowDocument,
      { artistId: id, follow: isFollowed ? 'REMOVE' : 'ADD' },
      { optimisticResponse: { setFollow: { __typename: 'Artist', ...expected } }, update: forgetTheirNews },
    );
  };
  const wish = `follow ${id}`;
  useWish(wish, signedIn && isPresent(isFollowed), () => isFollowed || toggle());
  if (!signedIn)
    return (
      <SignInLink className="button" wish={wish}>
        {label}
      </SignInLink>
    );
  return (
    <button type="button" className={isFollowed ? 'button chosen' : 'button'} onClick={toggle}>
      {label}
    </button>
  );
}
