import type { ASTNode, GraphQLError } from 'graphql';

export interface Place {
  subgraph?: string | undefined;
  file: string;
  line?: number | undefined;
}

/** Something wrong with a schema or an operation, and where to look. */
export interface Problem {
  code: string;
  message: string;
  places: Place[];
}

export function placeOf(node: ASTNode | null | undefined, subgraph?: string): Place | undefined {
  if (!node?.loc) return undefined;
  // A definition begins at its description, which may be many lines above its name.
  const { source, startToken } = ('name' in node && node.name?.loc) || node.loc;
  return { subgraph, file: source.name, line: startToken.line + source.locationOffset.line - 1 };
}

export function syntaxProblem(error: GraphQLError, subgraph?: string): Problem {
  const { source, locations } = error;
  const line = (locations?.[0]?.line ?? 1) + (source?.locationOffset.line ?? 1) - 1;
  return { code: 'INVALID_GRAPHQL', message: error.message, places: [{ subgraph, file: source?.name ?? '', line }] };
}

export function describePlace({ subgraph, file, line }: Place): string {
  return `${file}${line === undefined ? '' : `:${line}`}${subgraph === undefined ? '' : ` (${subgraph})`}`;
}

export function describeProblem({ code, message, places }: Problem): string {
  return [`${code}: ${message}`, ...places.map((place) => `  at ${describePlace(place)}`)].join('\n');
}
