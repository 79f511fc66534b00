import { hash } from 'node:crypto';
import { lacksRedis, startRedis } from '@backline/service/testing';
import { describe, expect, onTestFinished, test } from 'vitest';
import { codesOf, useLibrary } from './support/library-graph.ts';

const library = await useLibrary();
const byId = (sha256Hash) => ({ persistedQuery: { version: 1, sha256Hash } });
const byHash = (query) => byId(hash('sha256', query));

describe('automatic persisted queries', async () => {
  const { post, get } = await library.share();

  test('are registered once and then sent by hash, by POST or GET', async () => {
    const query = '{ hello }';
    const extensions = byHash(query);
    expect((await post({ extensions })).body.errors).toEqual([
      { message: 'PersistedQueryNotFound', extensions: { code: 'PERSISTED_QUERY_NOT_FOUND' } },
    ]);
    await post({ query, extensions });
    expect((await post({ extensions })).body.data).toEqual({ hello: 'Hello reader' });
    expect((await get({ extensions: JSON.stringify(extensions) })).body.data).toEqual({ hello: 'Hello reader' });
  });

  test("cannot be registered under another query's hash", async () => {
    const extensions = byHash('{ motto }');
    const { status, body } = await post({ query: '{ me }', extensions });
    expect([status, codesOf(body)]).toEqual([400, ['BAD_REQUEST']]);
    expect(codesOf((await post({ extensions })).body)).toEqual(['PERSISTED_QUERY_NOT_FOUND']);
  });

  test('are known by `documentId` too', async () => {
    const query = '{ spec: hello }';
    const documentId = `sha256:${hash('sha256', query)}`;
    expect(codesOf((await post({ documentId })).body)).toEqual(['PERSISTED_QUERY_NOT_FOUND']);
    expect(codesOf((await post({ documentId, query: '{ me }' })).body)).toEqual(['BAD_REQUEST']);
    await post({ documentId, query });
    expect((await get({ documentId })).body.data).toEqual({ spec: 'Hello reader' });
  });

  test.skipIf(lacksRedis())('are known to every gateway through Redis, which keeps only so many', async () => {
    const redis = await startRedis();
    onTestFinished(redis.stop);
    const environment = { REDIS_URL: redis.url, PERSISTED_QUERY_CACHE_MB: '1' };
    const [one, other] = [await library.open(environment), await library.open(environment)];
    await expect.poll(() => [one, other].map(({ runtime }) => runtime.redis.status)).toEqual(['ready', 'ready']);
    const texts = Array.from({ length: 12 }, (_, n) => `{ q${n}: __typename }${' '.repeat(100_000)}`);
    for (const query of texts) await one.post({ query, extensions: byHash(query) });
    await one.runtime.redis.ping();
    const ask = async (query) => (await other.post({ extensions: byHash(query) })).body;
    expect(await ask(texts[11])).toEqual({ data: { q11: 'Query' } });
    expect(codesOf(await ask(texts[0]))).toEqual(['PERSISTED_QUERY_NOT_FOUND']);
    await redis.stop();
    expect([codesOf(await ask(texts[11])), codesOf(await ask(texts[10]))]).toEqual([[], ['PERSISTED_QUERY_NOT_FOUND']]);
  });

  test('meet the same limits', async () => {
    const query = '{ books(limit: 200) { author { books(limit: 200) { summary } } } }';
    await post({ query, extensions: byHash(query) });
    expect(codesOf((await post({ extensions: byHash(query) })).body)).toEqual(['QUERY_TOO_COMPLEX']);
  });
});

describe('a safelist', async () => {
  const body =
    'query One {\n  book(id: "b1") {\n    ...Title\n    __typename\n  }\n}\n\nfragment Title on Book {\n  title\n}';
  const operations = [{ id: 'one', name: 'One', type: 'query', body }];
  const manifest = JSON.stringify({ format: 'apollo-persisted-query-manifest', version: 1, operations });
  const { post, get, url } = await library.share({ SAFELIST: library.write('manifest.json', manifest) });

  test('lets a listed operation run by its id, or by its text in any layout', async () => {
    const query = 'fragment Title on Book { title } query One { book(id: "b1") { ...Title } }';
    for (const request of [{ extensions: byId('one') }, { query: body }, { query }]) {
      expect((await post(request)).body.data.book.title).toBe('One');
    }
  });

  test.each(['doc_id', 'documentId'])('lets it run by `%s`, by POST, GET and server-sent events', async (name) => {
    expect((await post({ [name]: 'one', query: null })).body.data.book.title).toBe('One');
    expect((await get({ [name]: 'one' })).body.data.book.title).toBe('One');
    const headers = { 'content-type': 'application/json', accept: 'text/event-stream' };
    const stream = await fetch(url, { method: 'POST', headers, body: JSON.stringify({ [name]: 'one', query: '' }) });
    expect(await stream.text()).toContain('"title":"One"');
    expect(codesOf((await post({ [name]: 'two' })).body)).toEqual(['PERSISTED_QUERY_NOT_IN_LIST']);
    expect((await post({ [name]: 1 })).body.errors[0].message).toBe(`\`${name}\` must be a string.`);
  });

  test('that changes outdates every id, verdict and response that was cached', async () => {
    library.shelf.cacheControl = 'max-age=60, public';
    const write = (text) => library.write('changing.json', JSON.stringify({ id: text }));
    const changing = await library.open({ SAFELIST: write('{ hello }') });
    const answers = () =>
      Promise.all(
        [{ doc_id: 'id' }, { query: '{ hello }' }].map(async (sent) => (await changing.post(sent)).body.data),
      );
    expect(await answers()).toEqual([{ hello: 'Hello reader' }, { hello: 'Hello reader' }]);
    write('{ motto }');
    await expect.poll(answers).toEqual([{ motto: 'Read on' }, undefined]);
  });

  test('refuses everything else, and registers nothing', async () => {
    const query = '{ hello }';
    const requests = [
      { query },
      { query, extensions: byHash(query) },
      { extensions: byHash(query) },
      { query: body.replace('b1', 'b2') },
      { query: `${body} query Two { me }`, operationName: 'Two' },
      { query: '{ __schema { types { name } } }' },
      { query: '{ helo }' },
    ];
    for (const request of requests)
      expect(codesOf((await post(request)).body)).toEqual(['PERSISTED_QUERY_NOT_IN_LIST']);
    expect(library.calls()).toBe(0);
  });

  test('that is no manifest stops the start', async () => {
    await expect(library.open({ SAFELIST: library.write('other.json', '{"operations":[]}') })).rejects.toThrow(
      /SAFELIST must name a persisted query manifest.*format/,
    );
  });
});
