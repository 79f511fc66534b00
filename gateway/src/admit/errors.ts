import { PublicError } from '@backline/service';
import type { GraphQLError, GraphQLFormattedError } from 'graphql';
import { locationsOf } from '../apollo/graphql-js.ts';
import type { Rejection } from '../core/operation.ts';
import { rejection } from '../core/rejection.ts';
import type { Limits } from './settings.ts';

/** `limit` is the name of the setting. `value` is left out when counting stopped at the limit. */
export function tooComplex(finding: string, limit: string, max: number, value?: number): PublicError {
  return new PublicError('QUERY_TOO_COMPLEX', `${finding}; the limit is ${max} (${limit}).`, { limit, max, value });
}

export function tooSlow({ MAX_PLANNING_MS }: Limits): PublicError {
  return tooComplex('The query takes too long to plan', 'MAX_PLANNING_MS', MAX_PLANNING_MS);
}

/** `code` is for the errors that have none of their own. */
export function formatErrors(errors: readonly GraphQLError[], code?: string): GraphQLFormattedError[] {
  return errors.map(({ message, nodes, path, extensions }) => {
    const locations = locationsOf(nodes);
    return { message, ...(locations && { locations }), ...(path && { path }), extensions: { code, ...extensions } };
  });
}

export function reject(errors: readonly GraphQLError[], code?: string): Rejection {
  return rejection(formatErrors(errors, code), errors[0]?.extensions.code === 'OVERLOADED' ? 503 : 400);
}
