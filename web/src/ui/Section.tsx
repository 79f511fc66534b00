import { type ReactNode, useId } from 'react';

interface SectionProps {
  title: string;
  /** For a `#fragment` to lead here. */
  id?: string;
  aside?: ReactNode;
  children: ReactNode;
}

export function Section({ title, id, aside, children }: SectionProps): ReactNode {
  const headingId = useId();
  return (
    <section id={id} className="section" aria-labelledby={headingId}>
      <div className="section-head">
        <h2 id={headingId}>{title}</h2>
        {aside}
      </div>
      {children}
    </section>
  );
}
