import { StartupError } from '@backline/service';
import { findProgram, startRedis } from '@backline/service/testing';
import { startReplica } from '../../e2e/support/replica.ts';
import { openStack, type TestStack } from '../../e2e/support/stack.ts';

export type Part = 'catalog' | 'content' | 'events' | 'weather' | 'community' | 'redis' | 'postgres';

export interface Site extends AsyncDisposable {
  stack: TestStack;
  gateways: string[];
  kill(part: Part): Promise<void>;
  revive(part: Part): Promise<void>;
}

/** Every service, Redis, PostgreSQL and two gateways. One has no caches, which would hide a dead service from it. */
export async function openSite(): Promise<Site> {
  if (!findProgram('redis-server')) throw new StartupError('The soak needs redis-server on PATH.');
  await using cleanUps = new AsyncDisposableStack();
  const redis = cleanUps.adopt(await startRedis(), ({ stop }) => stop());
  // The rate limit is out of reach but on, so that every request touches Redis.
  const environment = { REDIS_URL: redis.url, RATE_LIMIT_PER_MINUTE: '1000000' };
  const stack = cleanUps.adopt(await openStack({ environment }), ({ close }) => close());
  const uncached = await startReplica(stack, 'gateway', { REPLY_CACHE_MB: '0', FETCH_CACHE_MB: '0' });
  cleanUps.defer(uncached.close);
  const kept = cleanUps.move();
  return {
    stack,
    gateways: [stack.url, uncached.url],
    kill: (part) => (part === 'redis' ? redis.stop() : stack.stop(part, 'SIGKILL')),
    revive: (part) => (part === 'redis' ? redis.start() : stack.start(part)),
    [Symbol.asyncDispose]: () => kept.disposeAsync(),
  };
}
