import type { OperationVariables, TypedDocumentNode } from '@apollo/client';
import { type RootValue, type SendOptions, send } from '../api/send.ts';
import { toastProblem } from './Toast.tsx';

/** Sends a button's mutation, and says `failure` if it fails. Resolves to the value of its one field, if it has one. */
export async function act<Data extends object, Variables extends OperationVariables>(
  failure: string,
  mutation: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
  options?: SendOptions<Data, Variables>,
): Promise<RootValue<Data> | undefined> {
  const outcome = await send(mutation, variables, options);
  toastProblem(failure, 'value' in outcome ? undefined : outcome);
  return 'value' in outcome ? outcome.value : undefined;
}
