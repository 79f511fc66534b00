import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { SearchBox } from '../search/SearchBox.tsx';
import { Artwork } from '../ui/Artwork.tsx';
import { SignInLink } from '../viewer/SignInLink.tsx';
import { useViewer } from '../viewer/Viewer.tsx';
import logo from './logo.svg';
import { ThemeToggle } from './ThemeToggle.tsx';

export function Header(): ReactNode {
  const [path] = useLocation();
  const { viewer, signedIn, isKnown } = useViewer();
  const linkTo = (href: string, label: string): ReactNode => (
    <Link href={href} aria-current={path.startsWith(href) ? 'page' : undefined}>
      {label}
    </Link>
  );
  return (
    <div className="wrap site-header">
      <Link className="brand" href="/" aria-label="Backline">
        <img src={logo} alt="" width={32} height={32} />
        <span>Backline</span>
      </Link>
      <nav aria-label="Main">
        {linkTo('/concerts', 'Concerts')}
        {linkTo('/playlists', 'Playlists')}
        {linkTo('/pins', 'Pins')}
      </nav>
      {path !== '/' && <SearchBox />}
      <div className="site-tools">
        <ThemeToggle />
        {signedIn && viewer && (
          <Link className="profile-link" href="/profile" aria-label="Your profile">
            <Artwork src={viewer.avatarURL} name={viewer.name} isRound />
          </Link>
        )}
        {!signedIn && isKnown && <SignInLink className="button small">Sign in</SignInLink>}
      </div>
    </div>
  );
}
