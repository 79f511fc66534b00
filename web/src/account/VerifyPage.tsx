import type { ReactNode } from 'react';
import { useSearchParams } from 'wouter';
import { send } from '../api/send.ts';
import { VerifyDocument } from '../generated/graphql.ts';
import { Page } from '../ui/Page.tsx';
import { SignInLink } from '../viewer/SignInLink.tsx';
import { Arrival } from './Arrival.tsx';

export function VerifyPage(): ReactNode {
  const token = useSearchParams()[0].get('token');
  return (
    <Page title="Sign in" operation={{ query: VerifyDocument, variables: { token: 'the token in the mailed link' } }}>
      <Arrival trade={token ? () => send(VerifyDocument, { token }) : undefined}>
        <h1>This link does not work</h1>
        <p className="lead">A sign-in link works once, for 5 minutes.</p>
        <SignInLink className="button primary">Get a new link</SignInLink>
      </Arrival>
    </Page>
  );
}
