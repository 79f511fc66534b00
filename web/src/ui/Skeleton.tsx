import './Skeleton.css';
import type { ReactNode } from 'react';

export type SkeletonShape = 'rows' | 'cards' | 'hero' | 'line';

const BLOCKS: Record<SkeletonShape, number[]> = { rows: [1, 2, 3, 4], cards: [1, 2, 3, 4, 5, 6], hero: [1], line: [1] };

export function Skeleton({ what, shape = 'rows' }: { what: string; shape?: SkeletonShape | undefined }): ReactNode {
  return (
    <div className={`skeleton skeleton-${shape} ${shape === 'cards' ? 'cards' : ''}`} role="status">
      <span className="visually-hidden">Loading {what}</span>
      {BLOCKS[shape].map((key) => (
        <div key={key} />
      ))}
    </div>
  );
}
