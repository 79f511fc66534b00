import dns from 'node:dns';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { createServer as createTlsServer } from 'node:tls';
import { listen } from '@backline/service';
import { beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { failureOf, never, openServer, openUpstream } from './support.ts';

/** Every name leads to this machine, so a host can be other than loopback with nothing leaving it. */
beforeEach(() => {
  const lookup = vi
    .spyOn(dns, 'lookup')
    .mockImplementation((_name, { all }, done) =>
      all ? done(null, [{ address: '127.0.0.1', family: 4 }]) : done(null, '127.0.0.1', 4),
    );
  return () => lookup.mockRestore();
});

const named = ({ origin }) => ({ origin: origin.replace('127.0.0.1', 'shop.test') });

/** Notes the protocols that a client offers, and then ends the handshake. */
async function openTlsServer() {
  const offers = [];
  const server = createTlsServer({ ALPNCallback: ({ protocols }) => void offers.push(protocols) });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return { offers, port: server.address().port, origin: `https://127.0.0.1:${server.address().port}` };
}

describe('CONTACT', () => {
  it.each(['ops@example.com', 'https://music.example.com/about'])('%s is sent in User-Agent', async (CONTACT) => {
    const server = await openServer(() => ({ body: {} }));
    await (await openUpstream(server, { environment: { CONTACT } })).get();
    expect(server.requests[0].headers['user-agent']).toBe(`Backline/0.1 (${CONTACT})`);
  });

  it.each(['me', 'a@b.c\nx: y', 'zoë@example.com', 'a@b.c) x'])('%j stops the start', async (CONTACT) => {
    const opening = openUpstream(await openServer(never), { environment: { CONTACT } });
    await expect(opening).rejects.toThrow('CONTACT must be an email address or a URL');
  });
});

describe('a proxy', () => {
  async function route(environmentFor, addressOf = named, policy = {}) {
    const server = await openServer(() => ({ body: '"direct"' }));
    const proxy = createServer((_request, response) => response.end('"proxied"'));
    const proxyUrl = await listen(proxy, 0, '127.0.0.1');
    onTestFinished(() => void proxy.close());
    const { get } = await openUpstream(addressOf(server), { environment: environmentFor(proxyUrl), ...policy });
    return get();
  }

  it.each([
    ['HTTP_PROXY', (url) => ({ HTTP_PROXY: url }), 'proxied'],
    ['http_proxy', (url) => ({ http_proxy: url }), 'proxied'],
    ['HTTP_PROXY with no scheme', (url) => ({ HTTP_PROXY: url.replace('http://', '') }), 'proxied'],
    ['HTTPS_PROXY alone', (url) => ({ HTTPS_PROXY: url }), 'direct'],
    ['NO_PROXY', (url) => ({ HTTP_PROXY: url, NO_PROXY: 'other.test,.test' }), 'direct'],
    ['no_proxy', (url) => ({ HTTP_PROXY: url, no_proxy: '*' }), 'direct'],
  ])('is used or not as %s says', async (_name, environmentFor, expected) => {
    expect(await route(environmentFor)).toBe(expected);
  });

  it.each(['127.0.0.1', 'localhost'])('is never used for %s', async (host) => {
    const addressOf = ({ origin }) => ({ origin: origin.replace('127.0.0.1', host) });
    expect(await route((url) => ({ HTTP_PROXY: url }), addressOf)).toBe('direct');
  });

  it('does not lift the cap on a response’s size', async () => {
    const error = await failureOf(route((url) => ({ HTTP_PROXY: url }), named, { maxReplyBytes: 5 }));
    expect(error.code).toBe('UPSTREAM_UNAVAILABLE');
  });

  it('that is not a URL stops the start, without showing its password', async () => {
    const { message } = await failureOf(route(() => ({ HTTPS_PROXY: 'ftp://me:hunter22@127.0.0.1' })));
    expect(message).toMatch(/HTTPS_PROXY must be a URL/);
    expect(message).not.toContain('hunter22');
  });

  it('tunnels TLS, with its credentials and without HTTP/2', async () => {
    const server = await openTlsServer();
    const tunnels = [];
    const proxy = createServer().on('connect', ({ url, headers }, socket) => {
      tunnels.push([url, headers['proxy-authorization']]);
      socket.write('HTTP/1.1 200 OK\r\n\r\n');
      const onward = connect(server.port, '127.0.0.1');
      for (const end of [socket, onward]) end.on('error', () => {});
      socket.pipe(onward).pipe(socket);
    });
    const HTTPS_PROXY = (await listen(proxy, 0, '127.0.0.1')).replace('//', '//me:secret@');
    onTestFinished(() => void proxy.close());
    await failureOf((await openUpstream(named(server), { retries: 0, environment: { HTTPS_PROXY } })).get());
    expect(tunnels).toEqual([[`shop.test:${server.port}`, `Basic ${btoa('me:secret')}`]]);
    expect(server.offers).toEqual([['http/1.1']]);
  });
});

it.each([
  ['loopback', (server) => server],
  ['another host', named],
])('HTTP/2 is not offered to %s', async (_name, addressOf) => {
  const server = await openTlsServer();
  await failureOf((await openUpstream(addressOf(server), { retries: 0 })).get());
  expect(server.offers).toEqual([['http/1.1']]);
});

it('a connection that has gone silent costs one read, and is not used again', async () => {
  let silent;
  const server = createServer(({ socket }, response) => socket !== silent && response.end('{}'));
  const origin = await listen(server, 0, '127.0.0.1');
  onTestFinished(() => void server.close().closeAllConnections());
  const { get } = await openUpstream({ origin }, { timeoutMs: 1000 });
  server.once('connection', (socket) => (silent = socket));
  await failureOf(get());
  expect(await Promise.all([get(), get()])).toEqual([{}, {}]);
});
