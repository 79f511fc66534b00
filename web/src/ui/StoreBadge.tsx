import type { ReactNode } from 'react';
import { ExternalLink } from './ExternalLink.tsx';

/** Apple allows its artwork and previews only beside a way to the store. */
export function StoreBadge({ url, isSmall }: { url: string | null; isSmall?: boolean }): ReactNode {
  if (!url) return null;
  return (
    <ExternalLink className={`button inverse store-badge ${isSmall ? 'small' : ''}`} href={url}>
      <span className="provider-logo apple-music" />
      <span className="store-name">Apple Music</span>
    </ExternalLink>
  );
}
