import { lacksRedis, startRedis } from '@backline/service/testing';
import { describe, expect, it, onTestFinished } from 'vitest';
import { HOUR } from '../src/index.ts';
import { failureOf, openServer, openUpstream } from './support.ts';

async function openReplicas(answer, policy) {
  const redis = await startRedis();
  onTestFinished(() => redis.stop());
  const server = await openServer(answer);
  const open = async () => {
    const { upstream, get, runtime } = await openUpstream(server, { ...policy, environment: { REDIS_URL: redis.url } });
    const cache = upstream.cache('things', { freshMs: HOUR, staleMs: 0 });
    await expect.poll(() => runtime.redis.status).toBe('ready');
    return { get, cache, redis: runtime.redis, lookUp: (key) => cache.get(key, () => get(`/${key}`)) };
  };
  return { redis, server, one: await open(), other: await open() };
}

describe.skipIf(lacksRedis())('two replicas with one Redis', () => {
  it('share a budget', async () => {
    const { server, one, other } = await openReplicas(() => ({ body: {} }), { ratePerMinute: 6 });
    await Promise.allSettled(Array.from({ length: 10 }, () => [one.get(), other.get()]).flat());
    expect(server.requests).toHaveLength(6);
  });

  it('both pause when one is throttled', async () => {
    const { server, one, other } = await openReplicas(() => ({ status: 429, headers: { 'retry-after': '60' } }));
    await failureOf(one.get());
    await one.redis.ping();
    expect((await failureOf(other.get())).code).toBe('UPSTREAM_RATE_LIMITED');
    expect(server.requests).toHaveLength(1);
  });

  it('share a cache, carry on from memory without Redis, and share again when it returns', async () => {
    const { redis, server, one, other } = await openReplicas(({ rawUrl }) => ({ body: [rawUrl] }));
    await one.lookUp('before');
    await expect.poll(() => other.cache.peek('before')).toEqual(['/before']);

    await redis.stop();
    expect([await other.lookUp('before'), await other.lookUp('during')]).toEqual([['/before'], ['/during']]);

    await redis.start();
    await expect.poll(() => [one.redis.status, other.redis.status]).toEqual(['ready', 'ready']);
    await other.lookUp('after');
    await expect.poll(() => one.cache.peek('after')).toEqual(['/after']);
    expect(server.requests.map(({ rawUrl }) => rawUrl)).toEqual(['/before', '/during', '/after']);
  });
});
