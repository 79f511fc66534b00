import { describe, expect, it } from 'vitest';
import { asRequest, openServer, openUpstream } from './support.ts';

const echo = ({ rawUrl }) => ({ body: rawUrl.slice(1).toUpperCase().split(',') });

async function openBatcher(answer, environment) {
  const server = await openServer(answer);
  const { upstream, get } = await openUpstream(server, { retries: 0, environment });
  const load = upstream.batcher({ maxSize: 4, load: (keys) => get(`/${keys.join()}`) });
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

  it('fails the one key that made the upstream reject a batch', async () => {
    const { loadAll } = await openBatcher((request) =>
      request.rawUrl.includes('c') ? { status: 400 } : echo(request),
    );
    expect(await loadAll([...'abcd'])).toEqual(['A', 'B', 'UPSTREAM_UNAVAILABLE', 'D']);
  });

  it('does not split a batch that failed because the upstream is down', async () => {
    const { calls, loadAll } = await openBatcher(() => ({ status: 500 }));
    expect(await loadAll([...'ab'])).toEqual(['UPSTREAM_UNAVAILABLE', 'UPSTREAM_UNAVAILABLE']);
    expect(calls()).toEqual(['/a,b']);
  });

  it('makes a call for each key under UPSTREAM_BATCHING=0', async () => {
    const { calls, loadAll } = await openBatcher(echo, { UPSTREAM_BATCHING: '0' });
    await loadAll([...'ab']);
    expect(calls()).toEqual(['/a', '/b']);
  });
});
