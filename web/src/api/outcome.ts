import { CombinedGraphQLErrors, type ErrorLike, ServerError } from '@apollo/client';
import type { GraphQLFormattedError } from 'graphql';

export type Path = readonly (string | number)[];

export interface Problem {
  kind: 'signed-out' | 'forbidden' | 'not-found' | 'retry-later' | 'failed';
  message: string;
  code?: string | undefined;
  retryAfterSeconds?: number | undefined;
  /** The provider that failed. */
  upstream?: string | undefined;
  /** The argument that was refused. */
  argument?: string | undefined;
  reason?: string | undefined;
}

export type Outcome<Value> =
  { kind: 'success'; value: Value } | { kind: 'partial'; value: Value; problem: Problem } | Problem;

const KIND_BY_CODE: Record<string, Problem['kind']> = {
  UNAUTHENTICATED: 'signed-out',
  FORBIDDEN: 'forbidden',
  NOT_FOUND: 'not-found',
  UNREACHABLE: 'retry-later',
  UPSTREAM_UNAVAILABLE: 'retry-later',
  UPSTREAM_RATE_LIMITED: 'retry-later',
  SUBGRAPH_UNAVAILABLE: 'retry-later',
  STORAGE_UNAVAILABLE: 'retry-later',
  RATE_LIMITED: 'retry-later',
  OVERLOADED: 'retry-later',
};

export const NOTHING_FOUND: Problem = { kind: 'not-found', message: 'Nothing was found.' };
export const UNREACHABLE = { message: 'Backline could not be reached.', extensions: { code: 'UNREACHABLE' } };

/** Any failure of a request, as GraphQL errors. One that brought no GraphQL response gets the code `UNREACHABLE`. */
export function errorsOf(error: ErrorLike | undefined): readonly GraphQLFormattedError[] {
  if (!error) return [];
  if (CombinedGraphQLErrors.is(error)) return error.errors;
  try {
    // A 429 or a 503 from the gateway has the usual body. One from a proxy has not.
    const errors = ServerError.is(error) && JSON.parse(error.bodyText).errors;
    return Array.isArray(errors) && errors.length > 0 ? errors : [UNREACHABLE];
  } catch {
    return [UNREACHABLE];
  }
}

/** Whether an error lies at, above or below `field`. One with no path concerns the whole response. */
export function concerns({ path = [] }: GraphQLFormattedError, field: Path): boolean {
  return field.slice(0, path.length).every((step, index) => step === path[index]);
}

export function toProblem({ message, extensions }: GraphQLFormattedError): Problem {
  const { code = '', retryAfterSeconds, upstream, argument, reason } = (extensions ?? {}) as Partial<Problem>;
  return { kind: KIND_BY_CODE[code] ?? 'failed', message, code, retryAfterSeconds, upstream, argument, reason };
}

/**
 * Classifies a response by the one value in it that the caller needs. Given that value's path as `field`, it ignores
 * errors elsewhere in the response.
 */
export function classifyResponse<Value>(
  value: Value | null | undefined,
  errors: readonly GraphQLFormattedError[],
  field: Path = [],
): Outcome<Value> {
  const first = errors.find((error) => concerns(error, field));
  const problem = first && toProblem(first);
  if (value === null || value === undefined) return problem ?? NOTHING_FOUND;
  return problem ? { kind: 'partial', value, problem } : { kind: 'success', value };
}

/** Whether an error leaves a field's value unknown. A refusal does not: it says that this viewer has none. */
export function isFailure(error: GraphQLFormattedError): boolean {
  return ['retry-later', 'failed'].includes(toProblem(error).kind);
}
