import { CombinedGraphQLErrors, type ErrorLike, ServerError } from '@apollo/client';
import type { GraphQLFormattedError } from 'graphql';

export interface Problem {
  kind: 'signed-out' | 'forbidden' | 'not-found' | 'retry-later' | 'failed';
  message: string;
  code?: string;
  retryAfterSeconds?: number;
}

export type Outcome<Value> =
  { kind: 'success'; value: Value } | { kind: 'partial'; value: Value; problem: Problem } | Problem;

const KIND_BY_CODE: Record<string, Problem['kind']> = {
  UNAUTHENTICATED: 'signed-out',
  FORBIDDEN: 'forbidden',
  NOT_FOUND: 'not-found',
  UPSTREAM_UNAVAILABLE: 'retry-later',
  UPSTREAM_RATE_LIMITED: 'retry-later',
  SUBGRAPH_UNAVAILABLE: 'retry-later',
  STORAGE_UNAVAILABLE: 'retry-later',
  RATE_LIMITED: 'retry-later',
  OVERLOADED: 'retry-later',
};

const NOTHING_FOUND: Problem = { kind: 'not-found', message: 'Nothing was found.' };
const UNREACHABLE: Problem = { kind: 'retry-later', message: 'Backline could not be reached.' };

function graphQLErrorsIn(error: ErrorLike | undefined): readonly GraphQLFormattedError[] | undefined {
  if (!error) return [];
  if (CombinedGraphQLErrors.is(error)) return error.errors;
  try {
    // A 429 or a 503 from the gateway has the usual body. One from a proxy has not.
    const errors = ServerError.is(error) && JSON.parse(error.bodyText).errors;
    return Array.isArray(errors) ? errors : undefined;
  } catch {
    return undefined;
  }
}

/** Whether an error lies at, above or below `field`. One with no path concerns the whole reply. */
function concerns({ path = [] }: GraphQLFormattedError, field: readonly (string | number)[]): boolean {
  return field.slice(0, path.length).every((step, index) => step === path[index]);
}

function toProblem({ message, extensions }: GraphQLFormattedError): Problem {
  const { code = '', retryAfterSeconds } = (extensions ?? {}) as Pick<Problem, 'code' | 'retryAfterSeconds'>;
  return { kind: KIND_BY_CODE[code] ?? 'failed', message, code, retryAfterSeconds };
}

/**
 * Sorts a reply by the one value in it that the caller needs. Given that value's path as `field`, it ignores errors
 * elsewhere in the reply.
 */
export function sortReply<Value>(
  value: Value | null | undefined,
  error: ErrorLike | undefined,
  field: readonly (string | number)[] = [],
): Outcome<Value> {
  const errors = graphQLErrorsIn(error)?.filter((each) => concerns(each, field));
  const isMissing = value === null || value === undefined;
  const first = errors?.find(({ extensions }) => !(isMissing && extensions?.isWarning));
  const problem = errors ? first && toProblem(first) : UNREACHABLE;
  if (isMissing) return problem ?? NOTHING_FOUND;
  return problem ? { kind: 'partial', value, problem } : { kind: 'success', value };
}
