export interface Connection<Node> {
  edges: readonly { node: Node | null }[];
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
}

export function isPresent<Value>(value: Value | null | undefined): value is Value {
  return value !== null && value !== undefined;
}

export function nodesOf<Node>(connection: Pick<Connection<Node>, 'edges'>): Node[] {
  return connection.edges.map(({ node }) => node).filter(isPresent);
}
