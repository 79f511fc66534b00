import { NetworkStatus, type OperationVariables, type TypedDocumentNode } from '@apollo/client';
// biome-ignore lint/style/noRestrictedImports: this is the wrapper that the rule asks for.
import { useQuery } from '@apollo/client/react';
import { getOperationAST } from 'graphql';
import { reportKey } from './reports.ts';
import { type Trouble, useTrouble } from './troubles.ts';

export interface PageQuery<Data = unknown> extends Trouble {
  operation: { query: TypedDocumentNode<unknown, never>; variables: object };
  data: Data | undefined;
  /** True until the first part has arrived. What the cache shows until then was written by other queries. */
  isStarting: boolean;
}

/**
 * A query whose failures are said, and mended by asking again. It keeps its data while new variables load, so a
 * component whose variables change its subject needs a `key`.
 */
export function usePageQuery<Data, Variables extends OperationVariables>(
  query: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
): PageQuery<Data> {
  const result = useQuery(query as TypedDocumentNode<Data>, { variables });
  const { loading, networkStatus } = result;
  return {
    ...useTrouble(reportKey(getOperationAST(query)?.name?.value, result.variables), loading, () => result.refetch()),
    operation: { query, variables },
    data: (result.data ?? result.previousData) as Data | undefined,
    isStarting: networkStatus === NetworkStatus.loading || networkStatus === NetworkStatus.setVariables,
  };
}
