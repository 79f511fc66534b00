import { startPostgres } from '@backline/cli';
import { Connector } from '@backline/service/postgres';
import { afterAll, beforeEach, describe, expect, it } from 'vitest';
import { HOUR, SECOND } from '../src/index.ts';
import { openServer, openUpstream, passTime } from './support.ts';

const postgres = await startPostgres();
afterAll(() => postgres.close());

async function sql(text) {
  const client = await new Connector(postgres.url, {}).connect();
  return (await client.query(text).finally(() => client.end())).rows;
}

beforeEach(() => sql('drop schema if exists test_cache cascade'));

const openEcho = () => openServer(({ rawUrl }) => ({ body: [rawUrl] }));

async function start(server, { environment, ...policy } = {}) {
  const { upstream, get, runtime } = await openUpstream(server, {
    isDurable: true,
    ...policy,
    environment: { DATABASE_URL: postgres.url, ...environment },
  });
  const cache = upstream.cache('things', { freshMs: HOUR, staleMs: HOUR });
  return { cache, runtime, stop: runtime.close, lookUp: (key) => cache.get(key, () => get('/thing')) };
}

async function fetchAndStop(server, key, options = {}) {
  const service = await start(server, options);
  await service.lookUp(key);
  await service.stop();
}

describe('the durable tier', () => {
  it('keeps any key and value across a restart, and a warm read runs no SQL', async () => {
    const server = await openEcho();
    const odd = `'; \0 \ud800 ${'é'.repeat(9000)}`;
    const first = await start(server);
    first.cache.set(odd, { odd });
    await first.lookUp('a');
    await first.stop();

    const { lookUp, runtime } = await start(server);
    expect([await lookUp('a'), await lookUp(odd)]).toEqual([['/thing'], { odd }]);
    const statements = () => runtime.metrics.registry.getSingleMetricAsString('backline_sql_statement_seconds');
    const before = await statements();
    await lookUp('a');
    expect(await statements()).toBe(before);
    expect(server.requests).toHaveLength(1);
  });

  it('serves an entry as stale when it is, and deletes it when its life ends', async () => {
    const server = await openEcho();
    await fetchAndStop(server, 'a');
    passTime(HOUR + SECOND);
    const { cache, stop } = await start(server);
    expect([await cache.peek('a'), await cache.peekStale('a')]).toEqual([undefined, ['/thing']]);
    await stop();

    passTime(HOUR);
    const last = await start(server);
    expect(await last.cache.peekStale('a')).toBeUndefined();
    await last.stop();
    expect(await sql('select from test_cache.upstream_cache')).toEqual([]);
  });

  it('never gives one source’s data for another’s', async () => {
    const [real, other] = [await openEcho(), await openEcho()];
    const sample = { environment: { SAMPLE_DATA_ORIGIN: other.origin } };
    await fetchAndStop(real, 'a');
    await fetchAndStop(other, 'a');
    await fetchAndStop(real, 'a', { otherBaseUrls: [other.origin] });
    await fetchAndStop(real, 'a', sample);
    expect([real.requests.length, other.requests.length]).toEqual([3, 1]);

    // The simulator, restarted on other ports.
    await fetchAndStop(other, 'a', sample);
    expect(other.requests).toHaveLength(1);
  });

  it('stays within UPSTREAM_STORE_MB, and drops the least recently used', async () => {
    const server = await openEcho();
    async function restart(work) {
      const { cache, stop } = await start(server, { environment: { UPSTREAM_STORE_MB: '1' } });
      const result = await work(cache);
      await stop();
      return result;
    }
    const big = 'x'.repeat(400_000);
    await restart((cache) => ['read', 'unread'].map((key) => cache.set(key, big)));
    await restart((cache) => cache.peek('read'));
    await restart((cache) => cache.set('new', big));
    const kept = await restart((cache) => Promise.all(['read', 'unread', 'new'].map((key) => cache.peek(key))));
    expect(kept.map(Boolean)).toEqual([true, false, true]);
  });

  it('forgets an entry that was deleted', async () => {
    const server = await openEcho();
    await fetchAndStop(server, 'a');
    const { cache, stop } = await start(server);
    cache.delete('a');
    await stop();
    expect(await (await start(server)).cache.peekStale('a')).toBeUndefined();
  });

  it('is done without while the database is down, and then stores what it missed', async () => {
    const server = await openEcho();
    await postgres.stop();
    const { lookUp } = await start(server);
    expect(await lookUp('a')).toEqual(['/thing']);
    await postgres.start();
    await expect.poll(() => sql('select from test_cache.upstream_cache')).toHaveLength(1);
  });
});
