import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { listen } from '@backline/service';
import { describe, expect, it, onTestFinished } from 'vitest';
import { z } from 'zod';
import { MINUTE, retryAfterMs, SECOND } from '../src/index.ts';
import { failureOf, inTurn, never, openServer, openUpstream, passTime } from './support.ts';

const ok = { body: { ok: true } };
const unavailable = { code: 'UPSTREAM_UNAVAILABLE', upstream: 'shop' };

describe('retries', () => {
  it.each([
    ['a 500', { status: 500 }],
    ['a 503', { status: 503 }],
    ['an HTML page with status 200', { body: '<html>' }],
    ['a 429 that asks for a short wait', { status: 429, headers: { 'retry-after': '0.05' } }],
  ])('follow %s', async (_name, fault) => {
    const server = await openServer(inTurn(fault, ok));
    const { get } = await openUpstream(server);
    expect(await get()).toEqual({ ok: true });
    expect(server.requests).toHaveLength(2);
  });

  it.each([
    ['a 400', { status: 400 }, 'UPSTREAM_UNAVAILABLE'],
    ['a 403', { status: 403 }, 'UPSTREAM_UNAVAILABLE'],
    ['a redirect', { status: 302, headers: { location: '/elsewhere' } }, 'UPSTREAM_UNAVAILABLE'],
    ['an oversized body', { body: JSON.stringify('x'.repeat(5000)) }, 'UPSTREAM_UNAVAILABLE'],
    ['a 503 that asks for a long wait', { status: 503, headers: { 'retry-after': '60' } }, 'UPSTREAM_UNAVAILABLE'],
    ['a 429 that names no wait', { status: 429 }, 'UPSTREAM_RATE_LIMITED'],
  ])('do not follow %s', async (_name, fault, code) => {
    const server = await openServer(inTurn(fault, ok));
    const { get } = await openUpstream(server, { maxReplyBytes: 1000 });
    expect((await failureOf(get())).code).toBe(code);
    expect(server.requests).toHaveLength(1);
  });

  it('end after the stated number, with an error that holds nothing of the response', async () => {
    const server = await openServer(() => ({ status: 500, body: 'stack trace' }));
    const { get } = await openUpstream(server, { retries: 2 });
    expect((await failureOf(get())).toJSON()).toEqual({ message: 'The shop is unavailable.', extensions: unavailable });
    expect(server.requests).toHaveLength(3);
  });

  it('report the first fault when there is no budget for a second try', async () => {
    const { get } = await openUpstream(await openServer(() => ({ status: 500 })), { ratePerMinute: 1 });
    expect((await failureOf(get())).extensions).toEqual(unavailable);
  });
});

describe('a read', () => {
  it('ends at UPSTREAM_TIMEOUT_MS when no answer comes', async () => {
    const { get, runtime } = await openUpstream(await openServer(never), {
      environment: { UPSTREAM_TIMEOUT_MS: '50' },
    });
    expect((await failureOf(get())).extensions).toEqual(unavailable);
    expect(runtime.logs.at(-1).msg).toContain('no whole response within 50 ms');
  });

  it('unzips a response, but not past the cap on its size', async () => {
    const zipping = createServer(({ url }, response) =>
      response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(`"${'x'.repeat(Number(url.slice(1)))}"`)),
    );
    const origin = await listen(zipping, 0, '127.0.0.1');
    onTestFinished(() => void zipping.close());
    const { get } = await openUpstream({ origin }, { maxReplyBytes: 1000 });
    expect(await get('/3')).toBe('xxx');
    expect((await failureOf(get('/100000'))).extensions).toEqual(unavailable);
  });

  it('keeps a path prefix, and sends dot segments as they are', async () => {
    const server = await openServer(() => ok);
    const { get } = await openUpstream({ origin: `${server.origin}/mirror` });
    await get('/v1/../x', { query: { q: 'a&b c', left: undefined } });
    expect(server.requests[0].rawUrl).toBe('/mirror/v1/../x?q=a%26b%20c');
  });

  it('runs beside others, up to the limit on concurrency', async () => {
    const gate = Promise.withResolvers();
    const server = await openServer(() => gate.promise);
    const { get } = await openUpstream(server, { concurrency: 3 });
    const reads = Array.from({ length: 7 }, () => get());
    await expect.poll(() => server.requests.length).toBe(3);
    gate.resolve(ok);
    expect(await Promise.all(reads)).toHaveLength(7);
  });

  it('is logged under DEBUG_REQUESTS, without its key', async () => {
    const { get, runtime } = await openUpstream(await openServer(() => ok), { environment: { DEBUG_REQUESTS: '1' } });
    await get('/events', { query: { apikey: 'k1', size: 5 } });
    expect(runtime.logs).toMatchObject([{ event: 'upstream-call', target: '/events?apikey=[redacted]&size=5' }]);
  });

  it('says in the log when no connection can be made', async () => {
    const server = await openServer(() => ok);
    const { get, runtime } = await openUpstream(server, { retries: 0 });
    await server.close();
    await failureOf(get());
    expect(runtime.logs).toMatchObject([{ event: 'upstream-unreachable', upstream: 'shop' }]);
  });
});

describe('the budget', () => {
  it('holds under a burst, refuses the rest with a time to come back, and refills', async () => {
    const server = await openServer(() => ok);
    const { get } = await openUpstream(server, { ratePerMinute: 5 });
    const refusals = (await Promise.allSettled(Array.from({ length: 50 }, () => get()))).flatMap(
      ({ reason }) => reason ?? [],
    );
    expect(server.requests).toHaveLength(5);
    expect(refusals).toHaveLength(45);
    expect(refusals[0].extensions).toMatchObject({ code: 'UPSTREAM_RATE_LIMITED', upstream: 'shop' });
    expect(refusals[0].extensions.retryAfterSeconds).toBeGreaterThan(30);
    passTime(MINUTE + SECOND);
    expect(await get()).toEqual({ ok: true });
  });

  it('holds in every 60 s, not only in each clock minute', async () => {
    const server = await openServer(() => ok);
    const { get } = await openUpstream(server, { ratePerMinute: 4 });
    await get();
    passTime(50 * SECOND);
    await get('/', { weight: 3 });
    passTime(15 * SECOND);
    await get();
    expect((await failureOf(get())).code).toBe('UPSTREAM_RATE_LIMITED');
  });

  it('waits for a turn that is close', async () => {
    const { get } = await openUpstream(await openServer(() => ok), { ratePerMinute: 1 });
    await get();
    passTime(MINUTE);
    expect(await get()).toEqual({ ok: true });
  });

  it('pauses every call for as long as the upstream asks', async () => {
    const server = await openServer(inTurn({ status: 429, headers: { 'retry-after': '30' } }, ok));
    const { get } = await openUpstream(server);
    expect((await failureOf(get())).extensions.retryAfterSeconds).toBe(30);
    expect((await failureOf(get('/other'))).code).toBe('UPSTREAM_RATE_LIMITED');
    expect(server.requests).toHaveLength(1);
    passTime(31 * SECOND);
    expect(await get()).toEqual({ ok: true });
  });

  it('doubles its own pause each time the upstream throttles without naming one', async () => {
    const { get } = await openUpstream(await openServer(() => ({ status: 429 })));
    const pauses = [];
    for (let round = 0; round < 5; round++) {
      pauses.push((await failureOf(get())).extensions.retryAfterSeconds);
      passTime(2 * MINUTE);
    }
    expect(pauses).toEqual([5, 10, 20, 40, 60]);
  });
});

describe('the breaker', () => {
  it('opens after five failed reads, and closes when a trial succeeds', async () => {
    let response = { status: 500 };
    const server = await openServer(() => response);
    const { get, runtime } = await openUpstream(server, { retries: 0 });
    const isOpen = async () =>
      /^backline_upstream_breaker_open\{.*\} 1$/m.test(await runtime.metrics.registry.metrics());
    for (let read = 0; read < 8; read++) expect((await failureOf(get())).extensions).toEqual(unavailable);
    expect(server.requests).toHaveLength(5);
    expect(await isOpen()).toBe(true);
    response = ok;
    passTime(6 * SECOND);
    expect(await get()).toEqual({ ok: true });
    expect(await isOpen()).toBe(false);
  });

  it('opens for the host that fails, and not for the others of its upstream', async () => {
    const failing = await openServer(() => ({ status: 500 }));
    const { get } = await openUpstream(await openServer(() => ok), { retries: 0 });
    for (let read = 0; read < 8; read++) await failureOf(get('/', { baseUrl: failing.origin }));
    expect(failing.requests).toHaveLength(5);
    expect(await get()).toEqual({ ok: true });
  });

  it('cannot be opened by requests that the upstream rejects', async () => {
    const { get } = await openUpstream(await openServer(({ rawUrl }) => (rawUrl === '/bad' ? { status: 400 } : ok)));
    for (let read = 0; read < 8; read++) await failureOf(get('/bad'));
    expect(await get()).toEqual({ ok: true });
  });
});

describe('rows', () => {
  const row = z.object({ id: z.number() });

  it('are dropped and logged one by one, without their values', async () => {
    const { upstream, runtime } = await openUpstream(await openServer(never));
    expect(upstream.validRows([{ id: 1 }, { id: 'private' }, null, { id: 2 }], row)).toEqual([{ id: 1 }, { id: 2 }]);
    expect(runtime.logs.map(({ event }) => event)).toEqual(['row-dropped', 'row-dropped']);
    expect(JSON.stringify(runtime.logs)).not.toContain('private');
  });

  it('are a fault, not "nothing found", when none is sound', async () => {
    const { upstream } = await openUpstream(await openServer(never));
    expect(() => upstream.validRows([{}], row)).toThrow('no row has the expected shape');
    expect(upstream.validRows([], row)).toEqual([]);
  });
});

it('reads Retry-After as seconds or as a date', () => {
  const waitFor = (value) => retryAfterMs({ headers: { 'retry-after': value } });
  expect(waitFor('7')).toBe(7000);
  expect(waitFor(new Date(Date.now() + 10 * MINUTE).toUTCString())).toBeGreaterThan(9 * MINUTE);
  expect(waitFor('Thu, 01 Jan 1998 00:00:00 GMT')).toBe(0);
  expect(waitFor('soon')).toBeUndefined();
  expect(waitFor(undefined)).toBeUndefined();
});
