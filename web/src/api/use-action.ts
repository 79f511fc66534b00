import type { ApolloClient, OperationVariables, TypedDocumentNode } from '@apollo/client';
import { useApolloClient } from '@apollo/client/react';
import { useState } from 'react';
import { ViewerDocument } from '../generated/graphql.ts';
import { classifyResponse, errorsOf, type Problem } from './outcome.ts';

type RootValue<Data> = NonNullable<Data[keyof Data]>;

export interface Action<Data, Variables extends OperationVariables> {
  /** Resolves to the value of the mutation's one field, or to undefined if it failed. */
  run(
    variables: Variables,
    options?: Pick<ApolloClient.MutateOptions<Data, Variables>, 'optimisticResponse' | 'update'>,
  ): Promise<RootValue<Data> | undefined>;
  isBusy: boolean;
  problem: Problem | undefined;
}

/** A mutation whose failure is a `problem` to show, never an exception. */
export function useAction<Data extends object, Variables extends OperationVariables>(
  mutation: TypedDocumentNode<Data, Variables>,
  onProblem?: (problem: Problem) => void,
): Action<Data, Variables> {
  const client = useApolloClient();
  const [running, setRunning] = useState(0);
  const [problem, setProblem] = useState<Problem>();

  const run: Action<Data, Variables>['run'] = async (variables, options) => {
    setRunning((count) => count + 1);
    setProblem(undefined);
    const { data, error } = await client.mutate({ mutation, variables, ...options });
    setRunning((count) => count - 1);
    const outcome = classifyResponse(Object.values(data ?? {})[0] as RootValue<Data> | undefined, errorsOf(error));
    if ('value' in outcome) return outcome.value;
    setProblem(outcome);
    onProblem?.(outcome);
    // The viewer may have been suspended or signed out since the page was loaded.
    if (['forbidden', 'signed-out'].includes(outcome.kind)) client.refetchQueries({ include: [ViewerDocument] });
    return undefined;
  };
  return { run, isBusy: running > 0, problem };
}
