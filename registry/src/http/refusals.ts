import { type ErrorCode, type Logger, PublicError } from '@backline/service';
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';

export const MEGABYTE = 1024 * 1024;

const STATUSES: Partial<Record<ErrorCode, number>> = {
  BAD_USER_INPUT: 400,
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
};

function explain(error: unknown, { routeOptions }: FastifyRequest): [status: number, error: PublicError] {
  if (error instanceof PublicError) return [STATUSES[error.code] ?? 503, error];
  const { statusCode = 500, message } = error as FastifyError;
  if (statusCode >= 500)
    return [500, new PublicError('INTERNAL_SERVER_ERROR', 'The registry failed. Its log has the cause.')];
  const reason =
    statusCode === 413 ? `This is too large: the registry takes ${routeOptions.bodyLimit / 1024} KiB here.` : message;
  return [statusCode, new PublicError('BAD_USER_INPUT', reason)];
}

/** Answers with `errors`, as GraphQL does. `callersFault` replaces every 4xx status. */
export function refuse(
  thrown: unknown,
  request: FastifyRequest,
  reply: FastifyReply,
  logger: Logger,
  callersFault?: number,
): FastifyReply {
  const [status, error] = explain(thrown, request);
  if (status === 500) logger.error({ err: thrown }, 'A request failed');
  // Some of Rover's commands show an error only if it comes with data, and others need this field in any data.
  const data = request.headers['user-agent']?.startsWith('rover') ? { frontendUrlRoot: '' } : undefined;
  return reply.code(status < 500 ? (callersFault ?? status) : status).send({ data, errors: [error] });
}
