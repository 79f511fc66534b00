import type { ReactNode } from 'react';
import { Link } from 'wouter';

interface TabsProps {
  label: string;
  tabs: readonly (readonly [text: string, href: string])[];
  /** The `href` of the one that is shown. */
  current: string;
}

/** Links to the other views of a page. */
export function Tabs({ label, tabs, current }: TabsProps): ReactNode {
  return (
    <nav className="cluster" aria-label={label}>
      {tabs.map(([text, href]) => (
        <Link key={href} className="button small" href={href} aria-current={href === current ? 'page' : undefined}>
          {text}
        </Link>
      ))}
    </nav>
  );
}
