import type { OperationVariables, TypedDocumentNode } from '@apollo/client';

/** The largest `limit` or `first` that the graph accepts. */
export const LARGEST_PAGE = 200;

export interface Connection<Edge> {
  edges: readonly Edge[];
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
}

/** A query, and where in its data a value is. */
export interface Source<Value> {
  query: TypedDocumentNode<unknown, OperationVariables>;
  variables: OperationVariables;
  pick(data: unknown): Value | null | undefined;
}

/** How to read any page of a connection. Its query takes `$first` and `$after`. */
export type FeedSource<Edge> = Source<Connection<Edge>>;

export function sourceFor<Data, Variables extends OperationVariables, Value>(
  query: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
  pick: (data: Data) => Value | null | undefined,
): Source<Value> {
  return { query: query as Source<Value>['query'], variables, pick: (data) => (data ? pick(data as Data) : undefined) };
}

export function isPresent<Value>(value: Value | null | undefined): value is Value {
  return value !== null && value !== undefined;
}

export function nodesOf<Node>(edges: readonly { node: Node | null }[]): Node[] {
  return edges.map(({ node }) => node).filter(isPresent);
}
