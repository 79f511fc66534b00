import { hash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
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
  const { post } = await library.share({ SAFELIST: library.write('manifest.json', manifest) });

  test('lets a listed operation run by its id, or by its text in any layout', async () => {
    const query = 'fragment Title on Book { title } query One { book(id: "b1") { ...Title } }';
    for (const request of [{ extensions: byId('one') }, { query: body }, { query }]) {
      expect((await post(request)).body.data.book.title).toBe('One');
    }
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
