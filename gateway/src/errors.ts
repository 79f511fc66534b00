import { type ErrorCode, PublicError } from '@backline/service';
import type { GraphQLError, GraphQLFormattedError } from 'graphql';
import { errorAt } from './locations.ts';

/** A request that is turned away before it runs. */
export class Refusal extends Error {
  readonly status: number;
  readonly extensions: { code: string; retryAfterSeconds?: number };

  constructor(status: number, code: ErrorCode | 'BAD_REQUEST', message: string, details: object = {}) {
    super(message);
    this.status = status;
    this.extensions = { code, ...details };
  }

  toJSON(): GraphQLFormattedError {
    return { message: this.message, extensions: this.extensions };
  }
}

export const INTERNAL_ERROR = {
  message: 'Internal server error.',
  extensions: { code: 'INTERNAL_SERVER_ERROR' },
} as const satisfies GraphQLFormattedError;

/** `limit` is the name of the setting. `value` is left out when counting stopped at the limit. */
export function tooComplex(finding: string, limit: string, max: number, value?: number): PublicError {
  return new PublicError('QUERY_TOO_COMPLEX', `${finding}; the limit is ${max} (${limit}).`, { limit, max, value });
}

export function withCode(code: string, error: GraphQLError): GraphQLError {
  return errorAt(error.nodes ?? [], error.message, { extensions: { ...error.extensions, code } });
}
