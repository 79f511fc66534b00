import { unwrapResolverError } from '@apollo/server/errors';
import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import { PublicError } from '../errors.ts';
import type { Logger } from '../logger.ts';

/** Lets through errors that were written for clients and those about the request itself. The rest go to the log. */
export function maskError(formatted: GraphQLFormattedError, error: unknown, logger: Logger): GraphQLFormattedError {
  const cause = unwrapResolverError(error);
  const isAboutRequest = cause instanceof GraphQLError && formatted.path === undefined;
  if (cause instanceof PublicError || isAboutRequest) return formatted;
  logger.error({ err: cause, path: formatted.path }, 'A field failed');
  return { ...formatted, message: 'Internal server error.', extensions: { code: 'INTERNAL_SERVER_ERROR' } };
}
