import type { ReactNode } from 'react';
import { IdeLink, type LinkedOperation } from './IdeLink.tsx';

interface PageProps {
  title: string | undefined;
  operation?: LinkedOperation;
  children: ReactNode;
}

export function Page({ title, operation, children }: PageProps): ReactNode {
  return (
    <div className="page">
      <title>{title ? `${title} · Backline` : 'Backline'}</title>
      {children}
      {operation && (
        <IdeLink operation={operation} className="button small quiet page-ide-link">
          Open this query in the IDE
        </IdeLink>
      )}
    </div>
  );
}
