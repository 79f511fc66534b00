import { StartupError } from '@backline/service';
import { findProgram, startRedis } from '@backline/service/testing';
import { startReplica } from '../../e2e/support/replica.ts';
import { openStack, type TestStack } from '../../e2e/support/stack.ts';

export const COMPONENTS = [
  'catalog',
  'content',
  'events',
  'weather',
  'profiles',
  'community',
  'redis',
  'postgres',
] as const;
export type Component = (typeof COMPONENTS)[number];

/** A killed process refuses connections at once. A frozen one keeps them open and says nothing. */
export const FAULTS = ['kill', 'freeze'] as const;
export type Fault = (typeof FAULTS)[number];

const ONE_BUSY_WRITER = { COMMENTS_PER_MINUTE: '10000', MAX_COMMENTS_PER_PERSON: '1000000' };

export interface Site extends AsyncDisposable {
  stack: TestStack;
  gateways: string[];
  /** Resolves to the fault's undoing. */
  inject(fault: Fault, component: Component): Promise<() => Promise<void>>;
}

/** Every service, Redis, PostgreSQL and two gateways. One has no caches, which would hide a dead service from it. */
export async function openSite(): Promise<Site> {
  if (!findProgram('redis-server')) throw new StartupError('The soak needs redis-server on PATH.');
  await using cleanUps = new AsyncDisposableStack();
  const redis = cleanUps.adopt(await startRedis(), ({ stop }) => stop());
  // The rate limit is out of reach but on, so that every request touches Redis.
  const environment = { REDIS_URL: redis.url, RATE_LIMIT_PER_MINUTE: '1000000', ...ONE_BUSY_WRITER };
  const stack = cleanUps.adopt(await openStack({ environment }), ({ close }) => close());
  const uncached = await startReplica(stack, 'gateway', { REPLY_CACHE_MB: '0', FETCH_CACHE_MB: '0' });
  cleanUps.defer(uncached.close);
  const kept = cleanUps.move();
  return {
    stack,
    gateways: [stack.url, uncached.url],
    async inject(fault, component) {
      const isRedis = component === 'redis';
      if (fault === 'kill') {
        await (isRedis ? redis.stop() : stack.stop(component, 'SIGKILL'));
        return () => (isRedis ? redis.start() : stack.start(component));
      }
      const pause = isRedis ? redis.pause : stack.pause.bind(stack, component);
      pause('SIGSTOP');
      return async () => pause('SIGCONT');
    },
    [Symbol.asyncDispose]: () => kept.disposeAsync(),
  };
}
