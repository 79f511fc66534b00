import type { FastifyReply, FastifyRequest } from 'fastify';
import { type ErrorCode, PublicError } from '../errors.ts';
import type { Logger } from '../logger.ts';
import type { Route } from './definition.ts';

/** Any other public error says that something which the service needs is away. */
const STATUSES: Partial<Record<ErrorCode, number>> = {
  BAD_USER_INPUT: 400,
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  RATE_LIMITED: 429,
  INTERNAL_SERVER_ERROR: 500,
};

export async function answerRoute(
  route: Route,
  request: FastifyRequest,
  reply: FastifyReply,
  logger: Logger,
): Promise<object> {
  try {
    return await route({ headers: request.headers, body: request.body });
  } catch (err) {
    const error = err instanceof PublicError ? err : new PublicError('INTERNAL_SERVER_ERROR', 'Internal server error.');
    if (error !== err) logger.error({ err, path: request.routeOptions.url }, 'A route failed');
    reply.code(STATUSES[error.code] ?? 503);
    return { errors: [error] };
  }
}
