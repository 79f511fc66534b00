import type { GraphQLFormattedError } from 'graphql';
import type { Rejection } from './operation.ts';

/** Codes that blame the request's form or the gateway, and not the operation that the request carries. */
const NOT_THE_OPERATION = new Set(['BAD_REQUEST', 'INTERNAL_SERVER_ERROR', 'OVERLOADED']);

export function codesOf(errors: readonly GraphQLFormattedError[]): string[] {
  return errors.map(({ extensions }) => String(extensions?.code));
}

export function rejection(errors: readonly GraphQLFormattedError[], status = 400): Rejection {
  const errorCodes = codesOf(errors);
  const isWellFormed = status <= 400 && !errorCodes.some((code) => NOT_THE_OPERATION.has(code));
  return { kind: 'rejected', errors, errorCodes, status, isWellFormed };
}
