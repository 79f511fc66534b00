import { type ReactNode, useState } from 'react';
import { useAction } from '../api/use-action.ts';
import { SendSignInLinkDocument } from '../generated/graphql.ts';
import { Field, Form } from '../ui/Form.tsx';
import { Page } from '../ui/Page.tsx';

export function SignInPage(): ReactNode {
  const sendLink = useAction(SendSignInLinkDocument);
  const [sentTo, setSentTo] = useState<string>();

  const submit = async (field: (name: string) => string): Promise<void> => {
    const email = field('email');
    setSentTo((await sendLink.run({ email })) ? email : undefined);
  };
  return (
    <Page title="Sign in" operation={{ query: SendSignInLinkDocument, variables: { email: 'you@example.com' } }}>
      <div className="narrow">
        <h1>Sign in</h1>
        <p className="lead">No password: we mail you a link. If you are new here, it opens your account.</p>
        <Form submitLabel={sentTo ? 'Send another link' : 'Send me a link'} action={sendLink} onSubmit={submit}>
          <Field label="Email address" name="email" type="email" autoComplete="email" required />
        </Form>
        {sentTo && (
          <div className="panel section" role="status">
            <h2>Check your mail</h2>
            <p>
              A link is on its way to <b>{sentTo}</b>. It works once, for 5 minutes.
            </p>
            <p className="muted">Running Backline yourself, with no mail server? The link is in your terminal.</p>
          </div>
        )}
      </div>
    </Page>
  );
}
