import './shell.css';
import { FlaskConical } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { Link, useLocation } from 'wouter';
import { Player } from '../player/Player.tsx';
import { ENDPOINT, site } from '../site.ts';
import { ExternalLink } from '../ui/ExternalLink.tsx';
import { CrashBoundary } from './CrashBoundary.tsx';
import { Header } from './Header.tsx';

export function Layout({ children }: { children: ReactNode }): ReactNode {
  const [path] = useLocation();
  const main = useRef<HTMLElement>(null);
  const shownPath = useRef(path);

  // wouter raises this for each link that is followed. Going back does not, so the browser restores the place.
  useEffect(() => {
    const scrollToTop = (): void => void scrollTo(0, 0);
    addEventListener('pushState', scrollToTop);
    return () => removeEventListener('pushState', scrollToTop);
  }, []);

  // The keyboard and screen readers start each new page at its content.
  useEffect(() => {
    if (shownPath.current === path) return;
    shownPath.current = path;
    main.current?.focus({ preventScroll: true });
  }, [path]);

  return (
    <>
      <header>
        <a className="button skip-link" href="#main">
          Skip to the content
        </a>
        {site.sampleDataOrigin && (
          <p className="sample-notice">
            <FlaskConical /> Sample data: lyrics, artwork, clips, concerts and weather are made up.
          </p>
        )}
        <Header />
      </header>
      <main id="main" className="wrap" ref={main} tabIndex={-1}>
        <CrashBoundary key={path}>{children}</CrashBoundary>
      </main>
      <footer className="wrap site-footer">
        <p>
          Music and artwork courtesy of <ExternalLink href="https://music.apple.com/">iTunes</ExternalLink>. Weather
          data by <ExternalLink href="https://open-meteo.com/">Open-Meteo.com</ExternalLink>.
        </p>
        <Link href="/credits">Credits and privacy</Link>
        {site.hasIde && <a href={ENDPOINT}>GraphQL IDE</a>}
      </footer>
      <Player />
    </>
  );
}
