import type { ReactNode } from 'react';
import { IdeLink, type LinkedOperation } from './IdeLink.tsx';

interface PageProps {
  title: string | undefined;
  /** What the IDE link opens. */
  operation?: LinkedOperation | undefined;
  children: ReactNode;
}

export function Page({ title, operation, children }: PageProps): ReactNode {
  return (
    <div className="page">
      <title>{title ? `${title} · Backline` : 'Backline'}</title>
      {children}
      {operation && <IdeLink operation={operation} />}
    </div>
  );
}
