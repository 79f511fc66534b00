import type { ErrorCode } from '@backline/service';
import type { GraphQLFormattedError } from 'graphql';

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

export function bodyTooLarge(max: number, value?: number): Refusal {
  const size = value === undefined ? `more than ${max}` : value;
  return new Refusal(413, 'QUERY_TOO_COMPLEX', `The body has ${size} bytes; the limit is ${max} (MAX_BODY_BYTES).`, {
    limit: 'MAX_BODY_BYTES',
    max,
    value,
  });
}
