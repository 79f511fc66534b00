import { expect, test } from 'vitest';
import { parseJson } from '../src/core/json.ts';
import { useLibrary } from './support/library-graph.ts';

const library = await useLibrary();
const { shelf, reviews } = library;

test.each([
  '[9007199254740993,-9223372036854775808,123456789012345678901234567890]',
  '{"a":{"b":[1,9007199254740993]},"c":9007199254740991,"d":0.30000000000000004,"e":1e+21}',
  '{"text":"x 9007199254740993 \\" 9007199254740993 \\\\","9007199254740993":9007199254740995}',
  '{"__proto__":9007199254740993,"a":null}',
])('%s is written as it was read', (text) => {
  expect(JSON.stringify(parseJson(text))).toBe(text);
});

test('a long integer does not make bad JSON good', () => {
  for (const text of ['{9007199254740993:1}', '[09007199254740993]']) expect(() => parseJson(text)).toThrow();
});

test('keys that differ only beyond 2^53 are two entities, fetched or cached', async () => {
  const ids = ['9007199254740993', '9007199254740992'];
  shelf.cacheControl = reviews.cacheControl = 'max-age=60, public';
  shelf.rewrite = () => `{"data":{"books":[${ids.map((id) => `{"__typename":"Book","id":${id}}`)}]}}`;
  reviews.rewrite = () => ({ data: { _entities: [{ stars: 1 }, { stars: 2 }] } });
  const { post } = await library.open({ REPLY_CACHE_MB: '0' });
  for (const _source of ['network', 'cache']) {
    const { text } = await post({ query: '{ books { id stars } }' });
    expect(text.match(/\d+/g)).toEqual([ids[0], '1', ids[1], '2']);
  }
  expect(reviews.requests.map(({ body }) => body.match(/(?<="id":)\d+/g))).toEqual([ids]);
});
