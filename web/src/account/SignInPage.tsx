import { type ReactNode, useEffect, useState } from 'react';
import { navigate } from 'wouter/use-browser-location';
import { usePageQuery } from '../api/use-page-query.ts';
import { SendSignInLinkDocument, SignInPageDocument } from '../generated/graphql.ts';
import { Field, Form } from '../ui/Form.tsx';
import { Page } from '../ui/Page.tsx';
import { rememberedPage } from '../viewer/SignInLink.tsx';
import { useViewer } from '../viewer/Viewer.tsx';
import { IssuerButton } from './IssuerSignIn.tsx';

function LinkSent({ email, isLogged }: { email: string; isLogged: boolean }): ReactNode {
  return (
    <div className="panel section" role="status">
      <h2>{isLogged ? 'Check your terminal' : 'Check your mail'}</h2>
      <p>
        {isLogged ? 'This server sends no mail, so it has printed the link for' : 'A link is on its way to'}{' '}
        <b>{email}</b>. It works once, for 5 minutes.
      </p>
    </div>
  );
}

/** The mailed link is usually opened in another tab. This one then goes on too. */
function useReturnWhenSignedIn(): void {
  const { viewer, signedIn, isKnown } = useViewer();
  const [page] = useState(rememberedPage);
  const [wasSignedOut, setWasSignedOut] = useState(false);
  if (isKnown && !signedIn && !wasSignedOut) setWasSignedOut(true);
  const isBack = wasSignedOut && signedIn && viewer !== undefined;
  useEffect(() => void (isBack && navigate(page, { replace: true })), [isBack, page]);
}

export function SignInPage(): ReactNode {
  const ways = usePageQuery(SignInPageDocument, {}).data;
  const [sentTo, setSentTo] = useState('');
  useReturnWhenSignedIn();
  return (
    <Page title="Sign in" operation={{ query: SendSignInLinkDocument, variables: { email: 'you@example.com' } }}>
      <div className="narrow">
        <h1>Sign in</h1>
        <p className="lead">No password: we send you a link. If you are new here, it opens your account.</p>
        <Form
          submitLabel={sentTo ? 'Send another link' : 'Send me a link'}
          mutation={SendSignInLinkDocument}
          values={{ email: sentTo }}
          variables={(values) => values}
          onDone={(_sent, { email }) => setSentTo(email)}
        >
          <Field label="Email address" name="email" type="email" autoComplete="email" required />
        </Form>
        {ways?.signInIssuer && <IssuerButton issuer={ways.signInIssuer} />}
        {sentTo && <LinkSent email={sentTo} isLogged={ways?.signInLinksAreMailed === false} />}
      </div>
    </Page>
  );
}
