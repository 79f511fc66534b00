import { GraphQLError } from 'graphql';

export const ERROR_CODES = [
  'BAD_USER_INPUT',
  'UPSTREAM_UNAVAILABLE',
  'UPSTREAM_RATE_LIMITED',
  'UPSTREAM_NOT_CONFIGURED',
  'SUBGRAPH_UNAVAILABLE',
  'STORAGE_UNAVAILABLE',
  'QUERY_TOO_COMPLEX',
  'RATE_LIMITED',
  'OVERLOADED',
  'PERSISTED_QUERY_NOT_IN_LIST',
  'UNAUTHENTICATED',
  'FORBIDDEN',
  'NOT_FOUND',
  'INTERNAL_SERVER_ERROR',
] as const;

export type ErrorCode = (typeof ERROR_CODES)[number];

/** An error whose message and details are meant for clients. Any other error is logged and masked. */
export class PublicError extends GraphQLError {
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, details: Record<string, unknown> = {}) {
    super(message, { extensions: { code, ...details } });
    this.code = code;
  }
}

/** `badInput('limit', 'must be from 1 to 200')` reads "`limit` must be from 1 to 200." */
export function badInput(argument: string, rule: string): PublicError {
  return new PublicError('BAD_USER_INPUT', `\`${argument}\` ${rule}.`, { argument });
}

/** A reason not to start that its message explains in full, so it is shown without a stack trace. */
export class StartupError extends Error {}

export function toError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown));
}
