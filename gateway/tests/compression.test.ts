import { once } from 'node:events';
import { request } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { useLibrary } from './support/library-graph.ts';

const library = await useLibrary();
const { shelf, community } = library;
const gateway = await library.share();
const DECODERS = { br: brotliDecompressSync, gzip: gunzipSync };
const LONG = 'Rós ♪ '.repeat(200);
const greeting = (name) => `{ hello(name: "${name}") }`;

/** Not `fetch`, which would choose the encodings and decode the body. */
async function ask(query, headers, method = 'POST') {
  const isGet = method === 'GET';
  const url = isGet ? `${gateway.url}?${new URLSearchParams({ query })}` : gateway.url;
  const sent = request(url, { method, headers: { 'content-type': 'application/json', ...headers } });
  const [response] = await once(sent.end(isGet ? undefined : JSON.stringify({ query })), 'response');
  const encoding = response.headers['content-encoding'];
  const bytes = await buffer(response);
  const text = String(DECODERS[encoding]?.(bytes) ?? bytes);
  return { status: response.statusCode, headers: response.headers, encoding, text };
}

test.each([
  ['gzip, deflate, br', 'br'],
  ['gzip', 'gzip'],
  ['br;q=0, *', 'gzip'],
  ['deflate', undefined],
  ['', undefined],
])('for "%s" a long response comes as %s, from the cache too', async (offer, encoding) => {
  shelf.cacheControl = 'max-age=60, public';
  for (const name of [LONG, LONG.repeat(30)].flatMap((text) => [offer + text, offer + text])) {
    const response = await ask(greeting(name), { 'accept-encoding': offer });
    expect([response.encoding, JSON.parse(response.text).data.hello]).toEqual([encoding, `Hello ${name}`]);
    expect(response.headers.vary).toContain('accept-encoding');
  }
  expect(shelf.requests).toHaveLength(2);
});

test('each encoding has an ETag of its own', async () => {
  const get = (encoding, held = '') =>
    ask(greeting(LONG), { 'accept-encoding': encoding, 'if-none-match': held }, 'GET');
  const [br, gzip, plain] = [await get('br'), await get('gzip'), await get('')].map(({ headers }) => headers.etag);
  expect(new Set([br, gzip, plain]).size).toBe(3);
  expect([(await get('br', br)).status, (await get('br', plain)).status, (await get('', br)).status]).toEqual([
    304, 200, 200,
  ]);
});

test('deferred parts are compressed', async () => {
  const query = '{ book(id: "b1") { id ... @defer { summary } } }';
  const { encoding, text } = await ask(query, { accept: 'multipart/mixed', 'accept-encoding': 'br' });
  expect([encoding, text]).toEqual(['br', expect.stringMatching(/"hasNext":true.*"summary".*--graphql--/s)]);
});

test('a short response is not compressed, nor one that may carry a token', async () => {
  const encodingOf = async (query, headers) => (await ask(query, { 'accept-encoding': 'br', ...headers })).encoding;
  const withViewer = `{ me hello(name: "${LONG}") }`;
  expect(await encodingOf(withViewer)).toBe('br');
  expect(await encodingOf(greeting('short'))).toBeUndefined();
  expect(await encodingOf(`mutation { setMotto(text: "${LONG}") }`)).toBeUndefined();
  expect(await encodingOf(withViewer, { authorization: 'Bearer echoed' })).toBeUndefined();
  community.headers = { 'set-cookie': 'a=1' };
  expect(await encodingOf(withViewer)).toBeUndefined();
});
