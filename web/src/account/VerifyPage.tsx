import { type ReactNode, useEffect, useEffectEvent, useRef } from 'react';
import { useSearchParams } from 'wouter';
import { useAction } from '../api/use-action.ts';
import { VerifyDocument } from '../generated/graphql.ts';
import { Page } from '../ui/Page.tsx';
import { ProblemNote } from '../ui/ProblemNote.tsx';
import { forgetPage, rememberedPage, SignInLink } from '../viewer/SignInLink.tsx';
import { changeSession } from '../viewer/session.ts';

export function VerifyPage(): ReactNode {
  const [parameters] = useSearchParams();
  const token = parameters.get('token');
  const verify = useAction(VerifyDocument);
  const hasStarted = useRef(false);

  const signIn = async (): Promise<void> => {
    if (!token || !(await verify.run({ token }))) return;
    changeSession(true, rememberedPage());
    forgetPage();
  };
  // The token works once, and React may run an effect twice.
  const start = useEffectEvent(() => {
    if (!hasStarted.current) signIn();
    hasStarted.current = true;
  });
  useEffect(() => start(), []);

  const isSpent = !token || verify.problem?.kind === 'signed-out';
  return (
    <Page title="Sign in" operation={{ query: VerifyDocument, variables: { token: 'the token in the mailed link' } }}>
      {isSpent ? (
        <div className="narrow">
          <h1>This link does not work</h1>
          <p className="lead">A sign-in link works once, for 5 minutes.</p>
          <SignInLink className="button primary">Get a new link</SignInLink>
        </div>
      ) : (
        <div className="narrow">
          <h1>{verify.problem ? 'Could not sign you in' : 'Signing you in…'}</h1>
          <ProblemNote problem={verify.problem} onRetry={signIn} />
        </div>
      )}
    </Page>
  );
}
