import { type ASTNode, type DocumentNode, GraphQLError, type GraphQLErrorOptions } from 'graphql';

const MOST_LOCATIONS = 10;

/**
 * graphql-js finds each error's line by reading the text from its start, so thousands of errors at the end of a long
 * text would hold the process for minutes. With the text gone that costs nothing, and `errorAt` asks the tokens instead.
 */
export function detachText({ loc }: DocumentNode): string {
  const text = loc?.source.body ?? '';
  if (loc) loc.source.body = '';
  return text;
}

export function errorAt(nodes: readonly ASTNode[], message: string, options: GraphQLErrorOptions): GraphQLError {
  const tokens = nodes.slice(0, MOST_LOCATIONS).flatMap(({ loc }) => loc?.startToken ?? []);
  const locations = tokens.length > 0 ? tokens.map(({ line, column }) => ({ line, column })) : undefined;
  return Object.assign(new GraphQLError(message, options), { locations });
}
