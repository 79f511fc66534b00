import type { ReactNode } from 'react';
import { SignInLink } from '../viewer/SignInLink.tsx';
import { useViewer } from '../viewer/Viewer.tsx';
import { Loadable } from './Loadable.tsx';

/** Shows its children to a signed-in viewer, and the way in to anyone else. */
export function SignedIn({ reason, children }: { reason: string; children: ReactNode }): ReactNode {
  const { query, viewer } = useViewer();
  const invitation = (
    <div className="empty invitation">
      <p>{reason}</p>
      <SignInLink className="button primary">Sign in</SignInLink>
    </div>
  );
  return (
    <Loadable what="your account" query={query} value={viewer} field={['me']} empty={invitation}>
      {() => children}
    </Loadable>
  );
}
