import { BRIEF_MAX_AGE_SECONDS } from '@backline/service';
import { describe, expect, it } from 'vitest';
import { HOUR, MINUTE, SECOND } from '../src/index.ts';
import { asRequest, failureOf, inTurn, openServer, openUpstream, passTime } from './support.ts';

const json = (value) => ({ body: JSON.stringify(value) });
const warning = { code: 'UPSTREAM_UNAVAILABLE', upstream: 'shop' };

async function openCache(answer, environment) {
  const server = await openServer(answer);
  const { upstream, get } = await openUpstream(server, { retries: 0, environment });
  const cache = upstream.cache('things', { freshMs: HOUR, staleMs: HOUR });
  return { server, cache, lookUp: (key = 'a') => cache.get(key, () => get(`/${key}`)) };
}

describe('a cache', () => {
  it('makes one call for many who ask at once, and none for those who follow', async () => {
    const { server, lookUp } = await openCache(() => json('first'));
    expect(new Set(await Promise.all(Array.from({ length: 20 }, () => lookUp())))).toEqual(new Set(['first']));
    await lookUp();
    expect(server.requests).toHaveLength(1);
  });

  it('lets a response be cached no longer than its entry stays fresh', async () => {
    const { lookUp } = await openCache(() => json('first'));
    await lookUp();
    passTime(58 * MINUTE);
    expect((await asRequest(lookUp)).maxAgeSeconds).toBeLessThanOrEqual(120);
  });

  it('serves an expired entry while it refreshes', async () => {
    const { lookUp } = await openCache(inTurn(json('first'), json('second')));
    await lookUp();
    passTime(HOUR + SECOND);
    expect(await asRequest(lookUp)).toMatchObject({
      value: 'first',
      warnings: [],
      maxAgeSeconds: BRIEF_MAX_AGE_SECONDS,
    });
    await expect.poll(() => lookUp()).toBe('second');
  });

  it('serves an expired entry with a warning while the upstream is down, for the stated time and no longer', async () => {
    const { lookUp } = await openCache(inTurn(json('first'), { status: 500 }));
    await lookUp();
    passTime(HOUR + SECOND);
    await expect.poll(() => asRequest(lookUp)).toMatchObject({ value: 'first', warnings: [warning] });
    passTime(HOUR);
    expect((await failureOf(lookUp())).extensions).toEqual(warning);
  });

  it('never keeps a failure', async () => {
    const { lookUp } = await openCache(inTurn({ status: 500 }, json('first')));
    await failureOf(lookUp());
    expect(await lookUp()).toBe('first');
  });

  it.each([[null], [[]]])('keeps the miss %j briefly, and never serves it stale', async (miss) => {
    const { lookUp } = await openCache(inTurn(json(miss), json('found')));
    expect([await lookUp(), await lookUp()]).toEqual([miss, miss]);
    passTime(MINUTE + SECOND);
    expect(await lookUp()).toBe('found');
  });

  it('drops the least used entries at its size in bytes', async () => {
    const { cache } = await openCache(() => json('first'), { UPSTREAM_CACHE_MB: '1' });
    for (let key = 0; key < 20; key++) cache.set(`${key}`, 'x'.repeat(100_000));
    const kept = await Promise.all(Array.from({ length: 20 }, (_, key) => cache.peek(`${key}`)));
    expect(kept.map(Boolean)).toEqual([...Array(10).fill(false), ...Array(10).fill(true)]);
  });

  it('ends the wait of a request that is out of time, and not of the others in its flight', async () => {
    const gate = Promise.withResolvers();
    const { server, lookUp } = await openCache(() => gate.promise);
    const hurried = failureOf(asRequest(lookUp, { deadline: Date.now() + 50 }));
    const patient = asRequest(lookUp);
    expect((await hurried).extensions).toEqual(warning);
    gate.resolve(json('first'));
    expect((await patient).value).toBe('first');
    expect(server.requests).toHaveLength(1);
  });

  it('ages a value from when it was fetched, and lets it replace nothing fresher', async () => {
    const { cache } = await openCache(() => json('first'));
    cache.set('old', 'stored', Date.now() - HOUR - SECOND);
    expect([await cache.peek('old'), await cache.peekStale('old')]).toEqual([undefined, 'stored']);
    const { value, maxAgeSeconds } = await asRequest(() => cache.inspect('old'));
    expect([value, maxAgeSeconds]).toEqual(['stored', undefined]);
    cache.set('new', 'fetched');
    cache.set('new', 'stored', Date.now() - MINUTE);
    expect(await cache.peek('new')).toBe('fetched');
  });

  it('keeps nothing under UPSTREAM_CACHING=0', async () => {
    const { lookUp } = await openCache(inTurn(json('first'), json('second')), { UPSTREAM_CACHING: '0' });
    expect([await lookUp(), await lookUp()]).toEqual(['first', 'second']);
  });
});
