import type { ErrorLike } from '@apollo/client';
import { type ReactNode, useState, useTransition } from 'react';
import type { Connection } from '../api/connections.ts';
import { type Problem, sortReply } from '../api/outcome.ts';
import { ProblemNote } from './ProblemNote.tsx';

interface ShowMoreProps {
  pageInfo: Connection<unknown>['pageInfo'] | undefined;
  fetchMore(options: { variables: { after: string | null } }): Promise<{ data: unknown }>;
}

/** Fetches the next page, which the cache appends to those before it. */
export function ShowMore({ pageInfo, fetchMore }: ShowMoreProps): ReactNode {
  const [isBusy, startTransition] = useTransition();
  const [problem, setProblem] = useState<Problem>();
  if (!pageInfo?.hasNextPage) return null;

  const showMore = async (): Promise<void> => {
    const outcome = await fetchMore({ variables: { after: pageInfo.endCursor } }).then(
      ({ data }) => sortReply(data, undefined),
      (error: ErrorLike) => sortReply(null, error),
    );
    setProblem('value' in outcome ? undefined : outcome);
  };
  return (
    <>
      <ProblemNote problem={problem} />
      <button
        type="button"
        className="button show-more"
        aria-disabled={isBusy}
        onClick={() => isBusy || startTransition(showMore)}
      >
        Show more
      </button>
    </>
  );
}
