import type { OperationVariables, TypedDocumentNode } from '@apollo/client';
import { useApolloClient } from '@apollo/client/react';
import { ChevronDown } from 'lucide-react';
import { type MouseEvent, type ReactNode, useState, useTransition } from 'react';
import type { Connection } from '../api/connections.ts';
import { errorsOf, type Problem, toProblem } from '../api/outcome.ts';
import { focusNextAdded } from '../browser/keep-focus.ts';
import { ProblemNote } from './ProblemNote.tsx';
import type { Limit } from './use-limit.ts';

/** Stands straight after the list that it lengthens. */
function ShowMoreButton({ isBusy = false, onPress }: { isBusy?: boolean; onPress(): void }): ReactNode {
  const press = ({ currentTarget }: MouseEvent<HTMLElement>): void => {
    if (isBusy) return;
    if (currentTarget.previousElementSibling) focusNextAdded(currentTarget.previousElementSibling);
    onPress();
  };
  return (
    <button type="button" className="button show-more" aria-disabled={isBusy} onClick={press}>
      Show more
      <ChevronDown />
    </button>
  );
}

/** For a list with a `limit`, of which `count` items have been fetched. */
export function ShowMore({ limit, count }: { limit: Limit; count: number }): ReactNode {
  if (count > limit.shown) return <ShowMoreButton onPress={limit.grow} />;
  return count >= limit.most && <p className="muted show-more">Only the first {limit.most} are listed.</p>;
}

interface ShowNextPageProps<Variables> {
  pageInfo: Connection<unknown>['pageInfo'] | undefined;
  query: TypedDocumentNode<unknown, Variables>;
  variables: NoInfer<Variables>;
}

/** For a connection. It fetches the next page, which the cache appends to those before it. */
export function ShowNextPage<Variables extends OperationVariables>(props: ShowNextPageProps<Variables>): ReactNode {
  const { pageInfo, query, variables } = props;
  const client = useApolloClient();
  const [isBusy, startTransition] = useTransition();
  const [problem, setProblem] = useState<Problem>();

  const fetchPage = async (): Promise<void> => {
    // With `none`, a page that has failed in part is not stored, so pressing again fetches it whole.
    const options = { query, variables: { ...variables, after: pageInfo?.endCursor }, errorPolicy: 'none' } as const;
    const [error] = await client.query(options).then(() => [], errorsOf);
    setProblem(error && toProblem(error));
  };
  if (!pageInfo?.hasNextPage) return null;
  return (
    <>
      <ShowMoreButton isBusy={isBusy} onPress={() => startTransition(fetchPage)} />
      <ProblemNote heading="Could not load more" problem={problem} />
    </>
  );
}
