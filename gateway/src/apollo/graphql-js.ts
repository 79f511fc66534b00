import type { ASTNode, DocumentNode, GraphQLFormattedError, SourceLocation } from 'graphql';
import { didYouMean } from 'graphql/jsutils/didYouMean.js';
import { suggestionList } from 'graphql/jsutils/suggestionList.js';

const MOST_LOCATIONS = 10;

/**
 * graphql-js finds each error's line by reading the text from its start, so thousands of errors at the end of a long
 * text would hold the process for minutes. With the text gone that costs nothing, and `locationsOf` asks the tokens.
 */
export function detachText({ loc }: DocumentNode): void {
  if (loc) loc.source.body = '';
}

export function locationsOf(nodes: readonly ASTNode[] = []): SourceLocation[] | undefined {
  const tokens = nodes.slice(0, MOST_LOCATIONS).flatMap(({ loc }) => loc?.startToken ?? []);
  return tokens.length > 0 ? tokens.map(({ line, column }) => ({ line, column })) : undefined;
}

export function countTokens({ loc }: Pick<ASTNode, 'loc'>): number {
  let tokens = loc ? 1 : 0;
  for (let token = loc?.startToken ?? null; token && token !== loc?.endToken; token = token.next) tokens += 1;
  return tokens;
}

/** The parser tells these two from a syntax error by the message alone. */
export function parserLimitBehind({ message }: GraphQLFormattedError): 'tokens' | 'stack' | undefined {
  if (/^Syntax Error: Document contains more tha[nt] \d+ tokens/.test(message)) return 'tokens';
  return message === 'Maximum call stack size exceeded' ? 'stack' : undefined;
}

/** Such as ` Did you mean "title"?`, or nothing. */
export function suggest(given: string, known: readonly string[]): string {
  return didYouMean(suggestionList(given, known));
}
