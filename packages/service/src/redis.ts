import { once } from 'node:events';
import type { Redis } from 'iovalkey';
import type { Logger } from './logger.ts';

export type { Redis };

const COMMAND_TIMEOUT_MS = 250;
const FIRST_CONNECTION_WAIT_MS = 1000;

/**
 * A connection that fails commands at once while Redis is away, and rejoins when it returns. Callers check
 * `status === 'ready'`, and fall back to memory on any error.
 */
export async function connectRedis(url: string, logger: Logger, keyPrefix = ''): Promise<Redis> {
  const { Redis } = await import('iovalkey');
  const redis = new Redis(url, {
    keyPrefix,
    enableOfflineQueue: false,
    autoResendUnfulfilledCommands: false,
    maxRetriesPerRequest: 0,
    commandTimeout: COMMAND_TIMEOUT_MS,
    // Drops a connection that has gone silent, so that each command need not wait for its own timeout.
    socketTimeout: COMMAND_TIMEOUT_MS * 8,
    // After a failover the old primary may stay up as a replica, while its name leads to the new one.
    reconnectOnError: ({ message }) => message.includes('READONLY'),
    retryStrategy: (attempt) => Math.min(attempt * 100, 1000),
  });
  let isAway = false;
  redis.on('error', (error: Error) => {
    if (!isAway) logger.warn({ reason: error.message }, 'Redis is unreachable; carrying on from memory');
    isAway = true;
  });
  redis.on('ready', () => {
    if (isAway) logger.info('Redis is back');
    isAway = false;
  });
  await once(redis, 'ready', { signal: AbortSignal.timeout(FIRST_CONNECTION_WAIT_MS) }).catch(() => {});
  return redis;
}
