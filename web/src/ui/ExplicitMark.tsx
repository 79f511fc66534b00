import type { ReactNode } from 'react';

export function ExplicitMark({ isExplicit }: { isExplicit: boolean | null }): ReactNode {
  return isExplicit && <span className="explicit-mark" role="img" aria-label="Explicit" title="Explicit" />;
}
