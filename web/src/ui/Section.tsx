import { type ReactNode, useId } from 'react';
import { IdeLink, type LinkedOperation } from './IdeLink.tsx';

interface SectionProps {
  title: string;
  /** For a section that has a query of its own. */
  operation?: LinkedOperation;
  aside?: ReactNode;
  children: ReactNode;
}

export function Section({ title, operation, aside, children }: SectionProps): ReactNode {
  const headingId = useId();
  return (
    <section className="section" aria-labelledby={headingId}>
      <div className="section-head">
        <h2 id={headingId}>{title}</h2>
        {aside}
        {operation && (
          <IdeLink operation={operation} className="icon-button" label={`Open the query for “${title}” in the IDE`} />
        )}
      </div>
      {children}
    </section>
  );
}
