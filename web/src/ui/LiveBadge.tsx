import type { ReactNode } from 'react';

export function LiveBadge({ isLive }: { isLive: boolean }): ReactNode {
  return (
    <span className={isLive ? 'badge live' : 'badge'} role="status">
      {isLive ? 'Live' : 'Connecting…'}
    </span>
  );
}
