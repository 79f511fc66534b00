import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { stored } from '../ui/stored.ts';

// The mailed link usually opens in another tab, so the way back is kept in storage and not in the address.
function rememberPlace(): void {
  if (!['/sign-in', '/verify'].includes(location.pathname)) stored.set('place', location.pathname + location.search);
}

/** The page on which the viewer chose to sign in. */
export function takeRememberedPlace(): string {
  const place = stored.get('place');
  stored.set('place', '');
  return place && /^\/(?!\/)/.test(place) ? place : '/profile';
}

export function SignInLink({ className, children }: { className?: string; children: ReactNode }): ReactNode {
  return (
    <Link className={className} href="/sign-in" onClick={rememberPlace}>
      {children}
    </Link>
  );
}
