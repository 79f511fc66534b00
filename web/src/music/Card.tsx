import './music.css';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { Artwork } from '../ui/Artwork.tsx';
import { ExternalLink } from '../ui/ExternalLink.tsx';

interface CardProps {
  /** A path in the app, or a link to another site. */
  href: string;
  name: string;
  artwork: string | null | undefined;
  isRound?: boolean;
  /** The caption. */
  children: ReactNode;
}

export function Card({ href, name, artwork, isRound, children }: CardProps): ReactNode {
  const Anchor = href.startsWith('/') ? Link : ExternalLink;
  return (
    <li className={isRound ? 'card round' : 'card'}>
      <Artwork src={artwork} name={name} isRound={isRound} />
      <Anchor className="title stretched" href={href}>
        {name}
      </Anchor>
      <span className="muted">{children}</span>
    </li>
  );
}
