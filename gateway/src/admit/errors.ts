import { PublicError } from '@backline/service';
import type { GraphQLError, GraphQLFormattedError } from 'graphql';
import { locationsOf } from '../apollo/graphql-js.ts';
import type { Rejection } from '../core/operation.ts';
import { rejection } from '../core/rejection.ts';

/** `limit` is the name of the setting. `value` is left out when counting stopped at the limit. */
export function tooComplex(finding: string, limit: string, max: number, value?: number): PublicError {
  return new PublicError('QUERY_TOO_COMPLEX', `${finding}; the limit is ${max} (${limit}).`, { limit, max, value });
}

/** `code` is for the errors that have none of their own. */
export function reject(errors: readonly GraphQLError[], code?: string): Rejection {
  const format = ({ message, nodes, path, extensions }: GraphQLError): GraphQLFormattedError => {
    const locations = locationsOf(nodes);
    return { message, ...(locations && { locations }), ...(path && { path }), extensions: { code, ...extensions } };
  };
  return rejection(errors.map(format), errors[0]?.extensions.code === 'OVERLOADED' ? 503 : 400);
}
