import { setImmediate } from 'node:timers/promises';
import { runInScope } from '@backline/service';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { createBatcher } from '../src/batch/batcher.ts';
import { Rounds } from '../src/batch/rounds.ts';
import { asRequest, openServer, openUpstream } from './support.ts';

const echo = ({ rawUrl }) => ({ body: rawUrl.slice(1).toUpperCase().split(',') });

async function openBatcher(answer, environment, maxSize = 4) {
  const server = await openServer(answer);
  const { upstream, get } = await openUpstream(server, { retries: 0, environment });
  const load = upstream.batcher({ maxSize, load: (keys) => get(`/${keys.join()}`) });
  return {
    calls: () => server.requests.map(({ rawUrl }) => rawUrl).sort(),
    loadAll: (keys) =>
      Promise.all(
        keys.map((key) =>
          asRequest(() => load(key)).then(
            ({ value }) => value,
            ({ code }) => code,
          ),
        ),
      ),
  };
}

describe('a batcher', () => {
  it('gathers the keys of several requests, up to its size', async () => {
    const { calls, loadAll } = await openBatcher(echo);
    expect(await loadAll([...'abcdef'])).toEqual([...'ABCDEF']);
    expect(calls()).toEqual(['/a,b,c,d', '/e,f']);
  });

  it('sends the rest of a burst soon after its first key, and makes later keys wait the longer', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setImmediate', 'performance'] });
    onTestFinished(() => vi.useRealTimers());
    const left = [];
    const load = createBatcher(
      {
        maxSize: 100,
        load: async (keys) => {
          left.push([keys.join(''), Math.round(performance.now() / 10) * 10]);
          return keys;
        },
      },
      new Rounds(() => 1),
    );
    for (const [key, pauseMs] of Object.entries({ a: 10, b: 10, c: 80, d: 200, e: 1000 })) {
      runInScope({ requestId: key, warnings: [] }, () => load(key));
      await vi.advanceTimersByTimeAsync(pauseMs);
    }
    expect(left).toEqual([
      ['a', 10],
      ['bc', 40],
      ['de', 460],
    ]);
  });

  it('fails the one key that made the upstream reject a batch', async () => {
    const { loadAll } = await openBatcher((request) =>
      request.rawUrl.includes('c') ? { status: 400 } : echo(request),
    );
    expect(await loadAll([...'abcd'])).toEqual(['A', 'B', 'UPSTREAM_UNAVAILABLE', 'D']);
  });

  it.each([0, 5, 11])(
    'spends at most 4 calls on a bad key at place %i of 12, and spares most of the rest',
    async (place) => {
      const keys = [...'abcdefghijkl'];
      const { calls, loadAll } = await openBatcher(
        (request) => (request.rawUrl.includes(keys[place]) ? { status: 400 } : echo(request)),
        {},
        12,
      );
      const values = await loadAll(keys);
      expect(calls().length).toBeLessThanOrEqual(4);
      expect(values[place]).toBe('UPSTREAM_UNAVAILABLE');
      expect(values.filter((value, index) => value === keys[index].toUpperCase()).length).toBeGreaterThanOrEqual(9);
    },
  );

  it('spends 4 calls on an API that rejects everything, and then one for each batch', async () => {
    const { calls, loadAll } = await openBatcher(() => ({ status: 400 }), {}, 12);
    expect(await loadAll([...'abcdefghijkl'])).toEqual(Array(12).fill('UPSTREAM_UNAVAILABLE'));
    expect(calls()).toHaveLength(4);
    await loadAll([...'mnopqrstuvwx']);
    expect(calls()).toHaveLength(5);
  });

  it('does not split a batch that failed because the upstream is down', async () => {
    const { calls, loadAll } = await openBatcher(() => ({ status: 500 }));
    expect(await loadAll([...'ab'])).toEqual(['UPSTREAM_UNAVAILABLE', 'UPSTREAM_UNAVAILABLE']);
    expect(calls()).toEqual(['/a,b']);
  });

  it('keeps no key waiting for a later one under UPSTREAM_BATCHING=0', async () => {
    const { calls, loadAll } = await openBatcher(echo, { UPSTREAM_BATCHING: '0' });
    await Promise.all([loadAll([...'ab']), setImmediate().then(() => loadAll(['c']))]);
    expect(calls()).toEqual(['/a,b', '/c']);
  });
});
