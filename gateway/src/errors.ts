import { PublicError } from '@backline/service';
import type { GraphQLError } from 'graphql';
import { errorAt } from './locations.ts';

export { INTERNAL_ERROR, Refusal } from './core/errors.ts';

/** `limit` is the name of the setting. `value` is left out when counting stopped at the limit. */
export function tooComplex(finding: string, limit: string, max: number, value?: number): PublicError {
  return new PublicError('QUERY_TOO_COMPLEX', `${finding}; the limit is ${max} (${limit}).`, { limit, max, value });
}

export function withCode(code: string, error: GraphQLError): GraphQLError {
  return errorAt(error.nodes ?? [], error.message, { extensions: { ...error.extensions, code } });
}
