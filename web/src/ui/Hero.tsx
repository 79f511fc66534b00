import './Hero.css';
import type { ComponentProps, ReactNode } from 'react';
import { Artwork } from './Artwork.tsx';

interface HeroProps {
  kind: string;
  name: string;
  artwork: ComponentProps<typeof Artwork>['src'];
  isRound?: boolean;
  facts?: ReactNode;
  /** Who made the artwork. */
  credit?: ReactNode;
  /** The buttons under the name. */
  children?: ReactNode;
}

export function Hero({ kind, name, artwork, isRound, facts, credit, children }: HeroProps): ReactNode {
  return (
    <div className="hero">
      <div className="hero-glow">
        <Artwork src={artwork} name={name} />
      </div>
      <Artwork src={artwork} name={name} isRound={isRound} />
      <div className="hero-text">
        <p className="eyebrow">{kind}</p>
        <h1 className={name.length > 28 ? 'modest' : undefined}>{name}</h1>
        {facts && <p className="hero-facts">{facts}</p>}
        {children && <div className="cluster">{children}</div>}
        {credit}
      </div>
    </div>
  );
}
