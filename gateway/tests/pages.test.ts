import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { openRuntime } from '@backline/service/testing';
import { expect, onTestFinished, test } from 'vitest';
import { settings } from '../src/config.ts';
import { createPages } from '../src/pages/index.ts';

const BROWSER = { accept: 'text/html' };
const UNANSWERED = 418;
const BUILD = {
  'index.html': '<html data-routes="/ /books">app',
  'ide.html': '<html>ide',
  'private.js': 'not an asset',
  'assets/app-1.js': 'plain',
  'assets/app-1.js.gz': 'gzipped',
  'assets/app-1.js.br': 'brotli',
  'assets/font-1.woff2': 'font',
};

async function openPages(environment = {}, files = BUILD) {
  const root = mkdtempSync(join(tmpdir(), 'backline-pages-'));
  const build = (built) => {
    mkdirSync(join(root, 'assets'), { recursive: true });
    for (const [name, content] of Object.entries(built)) writeFileSync(join(root, name), content);
  };
  build(files);
  const runtime = await openRuntime(settings, { WEB_ROOT: root, ...environment });
  const pages = createPages(runtime.settings, { isEnforced: 'SAFELIST' in environment });
  const server = createServer(async (request, response) => {
    if (!(await pages(request, response, request.url))) response.writeHead(UNANSWERED).end();
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(async () => {
    server.close();
    await runtime.close();
    rmSync(root, { recursive: true });
  });

  // Not `fetch`, which would tidy the path and decode the body.
  const ask = async (path, headers = {}, method = 'GET') => {
    const [response] = await once(
      get({ host: '127.0.0.1', port: server.address().port, path, headers, method }),
      'response',
    );
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  };
  return { ask, build };
}

test('the app answers at its routes, and any other address is a 404', async () => {
  const { ask } = await openPages();
  const app = { body: BUILD['index.html'], headers: { 'cache-control': 'no-cache' } };
  expect(await ask('/')).toMatchObject({ status: 200, ...app });
  expect(await ask('/books/7')).toMatchObject({ status: 200, ...app });
  expect(await ask('/metrics', BROWSER)).toMatchObject({ status: 404, ...app });
  expect((await ask('/metrics')).status).toBe(UNANSWERED);
});

test.for([
  ['gzip, deflate, br', 'br', 'brotli'],
  ['gzip', 'gzip', 'gzipped'],
  ['br;q=0, GZIP; q=0.5', 'gzip', 'gzipped'],
  ['identity', undefined, 'plain'],
])('an asset is cached for good, and for "%s" comes as %s', async ([offer, encoding, body]) => {
  const response = await (await openPages()).ask('/assets/app-1.js', { 'accept-encoding': offer });
  expect(response.headers['content-encoding']).toBe(encoding);
  expect(response).toMatchObject({
    body,
    headers: {
      'content-type': 'text/javascript; charset=utf-8',
      'cache-control': 'public, max-age=31536000, immutable',
      vary: 'accept-encoding',
    },
  });
});

test('an asset with no compressed twin comes as it is, and HEAD gives its length', async () => {
  const { ask } = await openPages();
  expect((await ask('/assets/font-1.woff2', { 'accept-encoding': 'br' })).body).toBe('font');
  expect(await ask('/assets/font-1.woff2', {}, 'HEAD')).toMatchObject({ body: '', headers: { 'content-length': '4' } });
});

test('nothing but an asset is served from under /assets', async () => {
  const { ask } = await openPages();
  for (const name of ['../private.js', '..%2Fprivate.js', 'gone.js', '%00.js', '', `${'a'.repeat(300)}.js`]) {
    expect((await ask(`/assets/${name}`, BROWSER)).status, name).toBe(UNANSWERED);
  }
});

test('with sample data the app is told so, and may load from no other site', async () => {
  const { body, headers } = await (await openPages({ SAMPLE_DATA_ORIGIN: 'http://127.0.0.1:9/' })).ask('/');
  expect(body).toContain('<html data-sample-data-origin="http://127.0.0.1:9"');
  expect(headers['content-security-policy']).toContain("img-src 'self' data: http://127.0.0.1:9;");
  expect(headers['content-security-policy']).not.toMatch(/unsafe|https:|\*/);
});

test('IDE=false turns the IDE off and tells the app', async () => {
  expect((await (await openPages()).ask('/graphql', BROWSER)).body).toBe(BUILD['ide.html']);
  const { ask } = await openPages({ IDE: 'false' });
  expect((await ask('/graphql', BROWSER)).status).toBe(UNANSWERED);
  expect((await ask('/')).body).toContain('<html data-ide="off"');
});

test('the app is told of a safelist, under which the IDE can run nothing', async () => {
  expect((await (await openPages({ SAFELIST: 'manifest.json' })).ask('/')).body).toContain('<html data-safelist="on"');
});

test('an app that is not built says so until it is', async () => {
  const { ask, build } = await openPages({}, {});
  expect(await ask('/')).toMatchObject({ status: 503, body: expect.stringContaining('not built') });
  build(BUILD);
  expect((await ask('/')).status).toBe(200);
});
