import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { ViewerDocument } from '../generated/graphql.ts';
import { Part } from '../ui/Part.tsx';
import { SignInLink } from './SignInLink.tsx';

/** Shows its children to a signed-in viewer, and the way in to anyone else. */
export function SignedIn({ reason, children }: { reason: string; children: ReactNode }): ReactNode {
  // Not from the cache alone, where a null that came with an error would pass for being signed out.
  const query = useQuery(ViewerDocument);
  const invitation = (
    <div className="empty invitation">
      <p>{reason}</p>
      <SignInLink className="button primary">Sign in</SignInLink>
    </div>
  );
  return (
    <Part what="your account" query={query} value={query.data?.me} empty={invitation}>
      {() => children}
    </Part>
  );
}
