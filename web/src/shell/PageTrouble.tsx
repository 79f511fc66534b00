import type { ReactNode } from 'react';
import { toProblem } from '../api/outcome.ts';
import { useUntold } from '../api/troubles.ts';
import { ProblemNote } from '../ui/ProblemNote.tsx';
import { WaitingNote } from '../ui/WarningNote.tsx';

/** Says whatever has gone wrong with any query, unless the page says it in a better place. It stays in view. */
export function PageTrouble(): ReactNode {
  const untold = useUntold().filter(({ errors, warnings }) => errors.length + warnings.length > 0);
  const [error] = untold.flatMap(({ errors }) => errors);
  const times = untold.flatMap(({ retryAt }) => retryAt ?? []);
  const all = {
    errors: [],
    warnings: untold.flatMap(({ warnings }) => warnings),
    isLoading: untold.every(({ isLoading }) => isLoading),
    retryAt: times.length > 0 ? Math.min(...times) : undefined,
    refetch: () => Promise.all(untold.map(({ refetch }) => refetch())),
  };
  if (untold.length === 0) return null;
  return (
    <div className="wrap page-trouble">
      {error ? (
        <ProblemNote
          what="all of this page"
          heading="Some of this page is missing or out of date"
          problem={toProblem(error)}
          query={all}
        />
      ) : (
        <WaitingNote query={all} warnings={all.warnings} />
      )}
    </div>
  );
}
