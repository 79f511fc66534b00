import type { ReactNode } from 'react';
import { toProblem } from '../api/outcome.ts';
import type { PageQuery } from '../api/use-page-query.ts';
import { IdeLink, type LinkedOperation } from './IdeLink.tsx';
import { ProblemNote } from './ProblemNote.tsx';
import { WarningNote } from './WarningNote.tsx';

interface PageProps {
  title: string | undefined;
  query?: PageQuery<Record<string, unknown>>;
  /** What the IDE link opens, if not `query`. */
  operation?: LinkedOperation | undefined;
  children: ReactNode;
}

/** Says when the page shows what it loaded earlier because a new response failed. */
function StaleNote({ query }: { query: PageQuery<Record<string, unknown>> }): ReactNode {
  const { data, errors } = query;
  const isCoveredUp = ([root, ...rest]: readonly (string | number)[]): boolean =>
    rest.length === 0 && (root === undefined ? Object.values(data ?? {}).some(Boolean) : Boolean(data?.[root]));
  const error = errors.find(({ path = [] }) => isCoveredUp(path));
  return (
    error && <ProblemNote heading="This page may be out of date" problem={toProblem(error)} query={query} isCalm />
  );
}

export function Page({ title, query, operation = query?.operation, children }: PageProps): ReactNode {
  return (
    <div className="page">
      <title>{title ? `${title} · Backline` : 'Backline'}</title>
      {query && <StaleNote query={query} />}
      {query && <WarningNote query={query} topic="music" />}
      {children}
      {operation && <IdeLink operation={operation} />}
    </div>
  );
}
