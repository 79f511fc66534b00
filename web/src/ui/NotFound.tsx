import type { ReactNode } from 'react';
import { Link } from 'wouter';

export function NotFound({ what }: { what: string }): ReactNode {
  return (
    <div className="narrow">
      <h1>No such {what}</h1>
      <p className="lead">The link may be mistyped, or what it led to is gone or private.</p>
      <Link className="button primary" href="/">
        Go to the home page
      </Link>
    </div>
  );
}
