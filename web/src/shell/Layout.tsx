import './shell.css';
import { Ban, FlaskConical } from 'lucide-react';
import { type ReactNode, Suspense, useEffect, useRef } from 'react';
import { Link, useLocation } from 'wouter';
import { ENDPOINT, site } from '../browser/site.ts';
import { PlayerShortcut } from '../player/PlayButton.tsx';
import { Player } from '../player/Player.tsx';
import { ExternalLink } from '../ui/ExternalLink.tsx';
import { Skeleton } from '../ui/Skeleton.tsx';
import { Toast } from '../ui/Toast.tsx';
import { SignInLink } from '../viewer/SignInLink.tsx';
import { useViewer } from '../viewer/Viewer.tsx';
import { CrashBoundary } from './CrashBoundary.tsx';
import { Header } from './Header.tsx';
import { LocaleMenu } from './LocaleMenu.tsx';
import { PageTrouble } from './PageTrouble.tsx';

export function Layout({ children }: { children: ReactNode }): ReactNode {
  const [path] = useLocation();
  const { viewer, hasEnded } = useViewer();
  const main = useRef<HTMLElement>(null);
  const shownPath = useRef(path);

  // The keyboard and screen readers start each new page at its content.
  useEffect(() => {
    if (shownPath.current === path) return;
    shownPath.current = path;
    if (!location.hash) main.current?.focus({ preventScroll: true });
  }, [path]);

  return (
    <>
      <header>
        <a className="button skip-link" href="#main">
          Skip to the content
        </a>
        <PlayerShortcut />
        {site.sampleDataOrigin && (
          <p className="site-notice">
            <FlaskConical /> Sample data: charts, lyrics, pictures, clips, concerts and weather are made up.
          </p>
        )}
        {hasEnded && (
          <p className="site-notice warning" role="status">
            Your sign-in has ended. Anything that you typed is kept for when you <SignInLink>sign in again</SignInLink>.
          </p>
        )}
        {!hasEnded && viewer?.isSuspended && (
          <p className="site-notice warning" role="status">
            <Ban /> Your account is suspended. You can read, make your playlists private, download your data and delete
            the account, but not add anything.
          </p>
        )}
        <Header />
      </header>
      <Player />
      <PageTrouble />
      <main id="main" className="wrap" ref={main} tabIndex={-1}>
        <CrashBoundary key={path}>
          <Suspense fallback={<Skeleton what="the page" shape="hero" />}>{children}</Suspense>
        </CrashBoundary>
      </main>
      <footer className="wrap site-footer">
        <p>
          Music and artwork courtesy of <ExternalLink href="https://music.apple.com/">iTunes</ExternalLink>. Weather
          data by <ExternalLink href="https://open-meteo.com/">Open-Meteo.com</ExternalLink>.
        </p>
        <Link href="/credits">Credits and privacy</Link>
        {site.hasIde && <a href={ENDPOINT}>GraphQL IDE</a>}
        <LocaleMenu />
      </footer>
      <Toast />
    </>
  );
}
