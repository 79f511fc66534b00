import type { ApolloClient, OperationVariables, TypedDocumentNode } from '@apollo/client';
import { canonicalStringify } from '@apollo/client/utilities';
import { bytesToHex, randomBytes } from '@noble/hashes/utils.js';
import { getOperationAST } from 'graphql';
import { stored } from '../browser/stored.ts';
import { ViewerDocument } from '../generated/graphql.ts';
import { retryWait } from './backoff.ts';
import { client } from './client.ts';
import { classifyResponse, errorsOf, type Outcome } from './outcome.ts';
import { hashOf } from './persisted-queries.ts';

/** The value of a mutation's one field. */
export type RootValue<Data> = NonNullable<Data[keyof Data]>;

export type SendOptions<Data, Variables extends OperationVariables> = Pick<
  ApolloClient.MutateOptions<Data, Variables>,
  'optimisticResponse' | 'update'
>;

/** After these, the write may have been made all the same. */
const UNANSWERED = ['UNREACHABLE', 'SUBGRAPH_UNAVAILABLE', 'STORAGE_UNAVAILABLE'];

const isUnanswered = (outcome: Outcome<unknown>): boolean =>
  'code' in outcome && UNANSWERED.includes(outcome.code ?? '');

/**
 * Sends a mutation, whose failure is an outcome and never an exception. One that declares `$key` gets the same
 * idempotency key until it has succeeded, even after a reload, so sending it again can never make a second copy.
 */
export async function send<Data extends object, Variables extends OperationVariables>(
  mutation: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
  options?: SendOptions<Data, Variables>,
): Promise<Outcome<RootValue<Data>>> {
  const operation = getOperationAST(mutation);
  const slot = `draft:key:${hashOf(canonicalStringify([operation?.name?.value, variables]))}`;
  const takesKey = operation?.variableDefinitions?.some(({ variable }) => variable.name.value === 'key');
  const key = takesKey ? (stored.get(slot) ?? bytesToHex(randomBytes(16))) : undefined;
  stored.set(slot, key);

  const attempt = async (): Promise<Outcome<RootValue<Data>>> => {
    const { data, error } = await client.mutate({ mutation, variables: { ...variables, key }, ...options });
    return classifyResponse(Object.values(data ?? {})[0] as RootValue<Data> | undefined, errorsOf(error));
  };
  let outcome = await attempt();
  if (key && isUnanswered(outcome)) outcome = await retryWait(0).then(attempt);

  if ('value' in outcome) stored.set(slot, undefined);
  // The viewer may have been suspended or signed out since the page was loaded.
  if (['forbidden', 'signed-out'].includes(outcome.kind)) client.refetchQueries({ include: [ViewerDocument] });
  return outcome;
}
