import type { ComponentProps, ReactNode } from 'react';
import { Link } from 'wouter';
import { stored } from '../browser/stored.ts';

// The mailed link usually opens in another tab, so the way back is kept in storage and not in the address.
function rememberPage(): void {
  if (!['/sign-in', '/verify'].includes(location.pathname)) stored.set('place', location.pathname + location.search);
}

/** The page on which the viewer chose to sign in. */
export function rememberedPage(): string {
  const path = stored.get('place');
  return path && /^\/(?![/\\])/.test(path) ? path : '/profile';
}

export function forgetPage(): void {
  stored.set('place', '');
}

export function SignInLink(props: Pick<ComponentProps<'a'>, 'className' | 'aria-label' | 'children'>): ReactNode {
  return <Link href="/sign-in" onClick={rememberPage} {...props} />;
}
