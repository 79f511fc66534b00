import { lacksRedis, startRedis } from '@backline/service/testing';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { HOUR, SECOND } from '../src/index.ts';
import { asRequest, failureOf, inTurn, openServer, openUpstream, passTime } from './support.ts';

let redis;
const ok = () => ({ body: {} });
const flood = (replicas, scope = {}) =>
  Promise.allSettled(Array.from({ length: 25 }, () => replicas.map(({ get }) => asRequest(get, scope))).flat());

/** Each test's server has an address of its own, and so keys of its own. */
async function openReplicas(answer, policy) {
  const server = await openServer(answer);
  const open = async () => {
    const { upstream, get, runtime } = await openUpstream(server, { ...policy, environment: { REDIS_URL: redis.url } });
    const cache = upstream.cache('things', { freshMs: HOUR, staleMs: 0 });
    await expect.poll(() => runtime.redis.status).toBe('ready');
    return {
      get,
      cache,
      upstream,
      runtime,
      redis: runtime.redis,
      lookUp: (key) => cache.get(key, () => get(`/${key}`)),
    };
  };
  return { server, open, one: await open(), other: await open() };
}

describe.skipIf(lacksRedis())('two replicas with one Redis', () => {
  beforeAll(async () => {
    redis = await startRedis();
  });
  afterAll(() => redis.stop());

  it('share a budget', async () => {
    const { server, one, other } = await openReplicas(() => ({ body: {} }), { ratePerMinute: 6 });
    await Promise.allSettled(Array.from({ length: 10 }, () => [one.get(), other.get()]).flat());
    expect(server.requests).toHaveLength(6);
  });

  it('hold it for the whole 60 s, also against a replica that starts later', async () => {
    const { server, open, one } = await openReplicas(ok, { ratePerMinute: 6, maxWaitMs: 0 });
    await flood([one]);
    const late = await open();
    await flood([late]);
    passTime(45 * SECOND);
    await flood([one, late]);
    expect(server.requests).toHaveLength(6);
    passTime(16 * SECOND);
    await flood([one, late]);
    expect(server.requests).toHaveLength(12);
  });

  it('keep a minute of calls in Redis for a replica that has yet to start', async () => {
    const { server, open, one } = await openReplicas(ok, { ratePerMinute: 6, maxWaitMs: 0 });
    await one.redis.flushall();
    await one.get();
    const [key] = await one.redis.keys('*:calls');
    const [[id, fields]] = await one.redis.xrange(key, '-', '+');
    await one.runtime.close();
    const late = await open();
    await late.redis.del(key);
    for (const ageMs of [62_000, 50_000]) await late.redis.xadd(key, `${Number.parseInt(id, 10) - ageMs}-0`, ...fields);
    await flood([late]);
    expect(server.requests).toHaveLength(1 + 5);
    expect(await late.redis.pttl(key)).toBeGreaterThan(60_000);
  });

  it('give a client one share between them', async () => {
    const { server, one, other } = await openReplicas(ok, { ratePerMinute: 20, maxWaitMs: 0 });
    await flood([one, other], { clientTag: 'flood' });
    expect(server.requests).toHaveLength(15);
    await asRequest(other.get, { clientTag: 'another' });
    expect(server.requests).toHaveLength(16);
  });

  it('space their calls as one', async () => {
    const { one, other } = await openReplicas(ok, { spacingMs: 100 });
    await one.redis.flushall();
    await Promise.all([one, other, one, other, one, other].map(({ get }) => get()));
    const [key] = await one.redis.keys('*:calls');
    const starts = (await one.redis.xrange(key, '-', '+')).map(([id]) => Number.parseInt(id, 10));
    expect(starts).toHaveLength(6);
    // Redis and each replica round to the millisecond.
    for (const [index, at] of starts.slice(1).entries()) expect(at - starts[index]).toBeGreaterThanOrEqual(97);
  });

  it('count a call once when Redis’s answer to it is lost', async () => {
    const { one, other } = await openReplicas(ok, { ratePerMinute: 4 });
    const send = one.redis.eval.bind(one.redis);
    vi.spyOn(one.redis, 'eval').mockImplementationOnce((...command) =>
      send(...command).then(() => Promise.reject(new Error('Command timed out'))),
    );
    await one.get();
    await other.get();
    await expect.poll(() => [one.upstream.budgetLeft, other.upstream.budgetLeft]).toEqual([0.5, 0.5]);
    expect(one.runtime.logs).toEqual([]);
  });

  it('make one call for a key that both miss', async () => {
    const gate = Promise.withResolvers();
    const { server, one, other } = await openReplicas(() => gate.promise);
    const both = Promise.all([one.lookUp('key'), other.lookUp('key')]);
    await expect.poll(() => server.requests.length).toBeGreaterThan(0);
    gate.resolve({ body: ['found'] });
    expect(await both).toEqual([['found'], ['found']]);
    expect(server.requests).toHaveLength(1);
  });

  it('try in turn when the call for that key fails', async () => {
    const { one, other } = await openReplicas(inTurn({ status: 400 }, { body: ['found'] }));
    const outcomes = await Promise.allSettled([one.lookUp('key'), other.lookUp('key')]);
    expect(outcomes.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
  });

  describe.each([
    ['is full', ['CONFIG', 'SET', 'maxmemory', '1'], ['CONFIG', 'SET', 'maxmemory', '0']],
    ['refuses every key', ['ACL', 'SETUSER', 'default', 'resetkeys'], ['ACL', 'SETUSER', 'default', 'allkeys']],
  ])('that %s', (_name, breakIt, fixIt) => {
    async function openBroken(callsBefore, count) {
      const { server, open, one, other } = await openReplicas(ok, { ratePerMinute: 18, maxWaitMs: 0 });
      const replicas = count === 2 ? [one, other] : [one, other, await open()];
      for (let call = 0; call < callsBefore; call++) await one.get();
      await expect.poll(() => other.upstream.budgetLeft).toBe(1 - callsBefore / 18);
      const fix = () => one.redis.call(...fixIt);
      await one.redis.call(...breakIt);
      onTestFinished(fix);
      return { server, replicas, fix };
    }

    it.each([
      [0, 3],
      [10, 2],
    ])('stay within one budget, %i calls into it and %i in number, and say so', async (callsBefore, count) => {
      const { server, replicas } = await openBroken(callsBefore, count);
      await flood(replicas);
      expect(server.requests).toHaveLength(18);
      for (const { runtime } of replicas) {
        expect(runtime.logs.filter(({ event }) => event === 'budget-not-shared')).toHaveLength(1);
        expect(await runtime.metrics.registry.metrics()).toMatch(/redis_errors_total\{.*use="budget".*\} [1-9]/);
      }
    });

    it('count what each spent meanwhile, once it works again', async () => {
      const { server, replicas, fix } = await openBroken(0, 2);
      await flood(replicas.slice(0, 1));
      await fix();
      await expect.poll(() => replicas.map(({ upstream }) => upstream.budgetLeft)).toEqual([0.5, 0.5]);
      await flood(replicas);
      expect(server.requests).toHaveLength(18);
    });
  });

  it('both pause when one is throttled', async () => {
    const { server, one, other } = await openReplicas(() => ({ status: 429, headers: { 'retry-after': '60' } }));
    await failureOf(one.get());
    await expect.poll(() => other.upstream.budgetLeft).toBe(0);
    expect((await failureOf(other.get())).code).toBe('UPSTREAM_RATE_LIMITED');
    expect(server.requests).toHaveLength(1);
  });

  it('share a cache, carry on from memory without Redis, and share again when it returns', async () => {
    const { server, one, other } = await openReplicas(({ rawUrl }) => ({ body: [rawUrl] }));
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
