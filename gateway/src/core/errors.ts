import type { ErrorCode } from '@backline/service';
import type { GraphQLFormattedError } from 'graphql';

const LONGEST_LINE = 300;
/** Codes that blame the request's form or the gateway, and not the operation that the request carries. */
const NOT_THE_OPERATION = new Set(['BAD_REQUEST', 'INTERNAL_SERVER_ERROR']);

export const INTERNAL_ERROR = {
  message: 'Internal server error.',
  extensions: { code: 'INTERNAL_SERVER_ERROR' },
} as const satisfies GraphQLFormattedError;

export function codesOf(errors: readonly GraphQLFormattedError[]): string[] {
  return errors.map(({ extensions }) => String(extensions?.code));
}

/** A message that is too long quotes its input. That goes, and the reason on either side of it stays. */
export function shortened(message: string, longest = LONGEST_LINE): string {
  if (message.length <= longest) return message;
  const half = Math.floor((longest - 1) / 2);
  return `${message.slice(0, half)}…${message.slice(-half)}`.toWellFormed();
}

/** Thrown by whichever step turns a request away. The response is `{ errors }`, with no `data`. */
export class Refusal extends Error {
  /** Under `application/graphql-response+json`. */
  readonly status: number;
  readonly errors: readonly GraphQLFormattedError[];
  /** The `Allow` header of a 405. */
  allow: string | undefined;

  constructor(status: number, errors: readonly GraphQLFormattedError[]);
  constructor(status: number, code: ErrorCode | 'BAD_REQUEST', message: string, details?: object);
  constructor(status: number, cause: string | readonly GraphQLFormattedError[], message = '', details: object = {}) {
    const given = typeof cause === 'string' ? [{ message, extensions: { code: cause, ...details } }] : cause;
    const errors = given.map((error) => ({ ...error, message: shortened(error.message) }));
    super(errors[0]?.message);
    this.status = status;
    this.errors = errors;
  }

  get errorCodes(): string[] {
    return codesOf(this.errors);
  }

  /** The fault is in the operation and not in the request's form, so under `application/json` the status is 200. */
  get isWellFormed(): boolean {
    return this.status <= 400 && !this.errorCodes.some((code) => NOT_THE_OPERATION.has(code));
  }
}

export function badRequest(message: string): Refusal {
  return new Refusal(400, 'BAD_REQUEST', message);
}

/** `limit` is the name of the setting. `value` is left out when counting stopped at the limit. */
export function tooComplex(finding: string, limit: string, max: number, value?: number, status = 400): Refusal {
  const message = `${finding}; the limit is ${max} (${limit}).`;
  return new Refusal(status, 'QUERY_TOO_COMPLEX', message, { limit, max, value });
}

export function bodyTooLarge(max: number, value?: number): Refusal {
  return tooComplex(`The body has ${value ?? `more than ${max}`} bytes`, 'MAX_BODY_BYTES', max, value, 413);
}
