import type { ReactNode } from 'react';
import { send } from '../api/send.ts';
import { storedInTab } from '../browser/stored.ts';
import { webAddress } from '../browser/web-address.ts';
import { FinishIssuerSignInDocument, StartIssuerSignInDocument } from '../generated/graphql.ts';
import { act } from '../ui/act.ts';
import { Page } from '../ui/Page.tsx';
import { SignInLink } from '../viewer/SignInLink.tsx';
import { Arrival } from './Arrival.tsx';

async function goToIssuer(): Promise<void> {
  const started = await act('Could not start signing in', StartIssuerSignInDocument, {});
  const url = webAddress(started?.url);
  if (!url) return;
  storedInTab.set('verifier', started?.verifier);
  location.assign(url);
}

export function IssuerButton({ issuer }: { issuer: string }): ReactNode {
  return (
    <button type="button" className="button" onClick={goToIssuer}>
      Sign in with {issuer}
    </button>
  );
}

/** Where the OpenID Connect issuer sends the browser back to. Only the tab that left has the verifier. */
export function CallbackPage(): ReactNode {
  const verifier = storedInTab.get('verifier');
  const trade = verifier ? () => send(FinishIssuerSignInDocument, { query: location.search, verifier }) : undefined;
  return (
    <Page title="Sign in" operation={{ query: StartIssuerSignInDocument }}>
      <Arrival trade={trade}>
        <h1>You were not signed in</h1>
        <p className="lead">The sign-in was cancelled, took too long, or was started in another tab.</p>
        <SignInLink className="button primary">Try again</SignInLink>
      </Arrival>
    </Page>
  );
}
