import { type ComponentProps, type ReactNode, useEffect, useEffectEvent } from 'react';
import { Link } from 'wouter';
import { stored } from '../browser/stored.ts';

// The mailed link usually opens in another tab, so the way back is kept in storage and not in the address.
function remember(wish: string | undefined): void {
  if (/^\/(sign-in|verify)\b/.test(location.pathname)) return;
  stored.set('place', location.pathname + location.search);
  stored.set('wish', wish);
}

/** The page on which the viewer chose to sign in. */
export function rememberedPage(): string {
  const path = stored.get('place');
  return path && /^\/(?![/\\])/.test(path) ? path : '/profile';
}

export function forgetPage(): void {
  stored.set('place', undefined);
}

interface SignInLinkProps extends Pick<ComponentProps<'a'>, 'className' | 'aria-label' | 'children'> {
  /** Names what the viewer was trying to do, for `useWish`. */
  wish?: string;
}

export function SignInLink({ wish, ...link }: SignInLinkProps): ReactNode {
  return <Link href="/sign-in" onClick={() => remember(wish)} {...link} />;
}

/** Does, once, what the viewer pressed before they had signed in, as soon as the button `isReady` for it. */
export function useWish(wish: string, isReady: boolean, grant: () => void): void {
  const onGranted = useEffectEvent(grant);
  useEffect(() => {
    if (!isReady || stored.get('wish') !== wish) return;
    stored.set('wish', undefined);
    onGranted();
  }, [wish, isReady]);
}
