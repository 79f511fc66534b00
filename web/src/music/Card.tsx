import './Card.css';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { Artwork } from '../ui/Artwork.tsx';
import { ExternalLink } from '../ui/ExternalLink.tsx';

interface CardProps {
  /** A path in the app, or a link to another site. */
  href: string;
  name: string;
  caption: string;
  artwork: string | null | undefined;
  isRound?: boolean;
  /** Sits on the artwork's corner. */
  action?: ReactNode;
}

export function Card({ href, name, caption, artwork, isRound, action }: CardProps): ReactNode {
  const Anchor = href.startsWith('/') ? Link : ExternalLink;
  return (
    <li className="card">
      <Artwork src={artwork} name={name} isRound={isRound} />
      <Anchor className="title" href={href}>
        {name}
      </Anchor>
      <span className="muted">{caption}</span>
      {action}
    </li>
  );
}
