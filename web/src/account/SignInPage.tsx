import { useQuery } from '@apollo/client/react';
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { navigate } from 'wouter/use-browser-location';
import { useAction } from '../api/use-action.ts';
import { SendSignInLinkDocument, SignInPageDocument } from '../generated/graphql.ts';
import { Field, Form } from '../ui/Form.tsx';
import { Page } from '../ui/Page.tsx';
import { rememberedPage } from '../viewer/SignInLink.tsx';
import { useViewer } from '../viewer/Viewer.tsx';

/** Waits for the link to be opened, which usually happens in another tab, and then goes on in this one too. */
function LinkSent({ email, isLogged }: { email: string; isLogged: boolean }): ReactNode {
  const { viewer, query } = useViewer();
  const [start] = useState(() => ({ page: rememberedPage(), viewerId: viewer?.id }));

  useEffect(() => {
    if (viewer && viewer.id !== start.viewerId) navigate(start.page, { replace: true });
  }, [viewer, start]);
  // A phone freezes a tab in the background, which then misses the other tab's message.
  const check = useEffectEvent(() => document.hidden || query.refetch());
  useEffect(() => {
    const listener = (): void => void check();
    document.addEventListener('visibilitychange', listener);
    return () => document.removeEventListener('visibilitychange', listener);
  }, []);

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

export function SignInPage(): ReactNode {
  const sendLink = useAction(SendSignInLinkDocument);
  const isLogged = useQuery(SignInPageDocument).data?.signInLinksAreMailed === false;
  const [sentTo, setSentTo] = useState<string>();

  const submit = async (field: (name: string) => string): Promise<void> => {
    const email = field('email');
    setSentTo((await sendLink.run({ email })) ? email : undefined);
  };
  return (
    <Page title="Sign in" operation={{ query: SendSignInLinkDocument, variables: { email: 'you@example.com' } }}>
      <div className="narrow">
        <h1>Sign in</h1>
        <p className="lead">No password: we send you a link. If you are new here, it opens your account.</p>
        <Form submitLabel={sentTo ? 'Send another link' : 'Send me a link'} action={sendLink} onSubmit={submit}>
          <Field label="Email address" name="email" type="email" autoComplete="email" required />
        </Form>
        {sentTo && <LinkSent email={sentTo} isLogged={isLogged} />}
      </div>
    </Page>
  );
}
