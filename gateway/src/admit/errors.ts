import type { GraphQLError, GraphQLFormattedError } from 'graphql';
import { locationsOf } from '../apollo/graphql-js.ts';
import { Refusal, shortened, tooComplex } from '../core/errors.ts';
import type { Limits } from './settings.ts';

export function tooSlow({ MAX_PLANNING_MS }: Limits): Refusal {
  return tooComplex('The query takes too long to plan', 'MAX_PLANNING_MS', MAX_PLANNING_MS);
}

export function unplannable(message: string): Refusal {
  return new Refusal(400, [{ message, extensions: { code: 'GRAPHQL_VALIDATION_FAILED' } }]);
}

/** `code` is for the errors that have none of their own. */
export function formatErrors(errors: readonly GraphQLError[], code: string): GraphQLFormattedError[] {
  return errors.map(({ message, nodes, path, extensions }) => {
    const locations = locationsOf(nodes);
    const place = { ...(locations && { locations }), ...(path && { path }) };
    return { message: shortened(message), ...place, extensions: { code, ...extensions } };
  });
}
