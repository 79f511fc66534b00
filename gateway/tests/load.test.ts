import { signToken } from '@backline/service';
import { lacksRedis, startRedis } from '@backline/service/testing';
import { describe, expect, onTestFinished, test } from 'vitest';
import { codesOf, skipAhead, useLibrary } from './support/library-graph.ts';

const library = await useLibrary();
const HELLO = { query: '{ hello }' };
const JWT_SECRET = 'a-secret-for-these-tests';

const tokenOf = (personId, sessionId, secret = JWT_SECRET) =>
  signToken({ personId, sessionId, expiresAt: new Date(Date.now() + 3_600_000) }, secret);

async function statuses({ post }, ...headerSets) {
  const seen = [];
  for (const headers of headerSets) seen.push((await post(HELLO, headers)).status);
  return seen;
}
const from = (address) => ({ 'x-forwarded-for': address });

describe('the rate limit', () => {
  test('answers 429 with Retry-After until the minute is over, and spares the health checks', async () => {
    const gateway = await library.open({ RATE_LIMIT_PER_MINUTE: '2' });
    skipAhead(0);
    expect(await statuses(gateway, {}, {})).toEqual([200, 200]);
    skipAhead(20);
    const { status, headers, body } = await gateway.post(HELLO);
    expect([status, headers.get('retry-after')]).toEqual([429, '40']);
    expect(body.errors[0].extensions).toMatchObject({ code: 'RATE_LIMITED', max: 2, value: 3, retryAfterSeconds: 40 });
    expect((await fetch(`${gateway.origin}/healthz`)).status).toBe(200);
    skipAhead(40);
    expect(await statuses(gateway, {})).toEqual([200]);
  });

  test('counts an account as one whatever its token, and a forged token as its address', async () => {
    const gateway = await library.open({ RATE_LIMIT_PER_MINUTE: '1', JWT_SECRET });
    const seen = await statuses(
      gateway,
      {},
      { authorization: `Bearer ${await tokenOf('one', 's1')}` },
      { cookie: `backline_token=${await tokenOf('one', 's2')}` },
      { authorization: await tokenOf('two', 's3') },
      { authorization: await tokenOf('three', 's4', 'some-other-secret') },
    );
    expect(seen).toEqual([200, 200, 429, 200, 429]);
  });

  test('still knows an account by a token signed with the previous secret', async () => {
    const JWT_SECRET_PREVIOUS = 'the-secret-before';
    const gateway = await library.open({ RATE_LIMIT_PER_MINUTE: '1', JWT_SECRET, JWT_SECRET_PREVIOUS });
    const tokens = [await tokenOf('one', 's1', JWT_SECRET_PREVIOUS), await tokenOf('one', 's2')];
    expect(await statuses(gateway, {}, ...tokens.map((authorization) => ({ authorization })))).toEqual([200, 200, 429]);
  });

  test('names each client to subgraphs by a tag that replicas agree on and clients cannot choose', async () => {
    const environment = { JWT_SECRET, TRUSTED_PROXIES: 'private' };
    const [one, other] = [await library.open(environment), await library.open(environment)];
    const signedIn = { authorization: await tokenOf('someone', 's1') };
    await statuses(one, from('192.0.2.1'), from('192.0.2.2'), { ...from('192.0.2.1'), ...signedIn });
    await statuses(other, { ...from('192.0.2.1'), 'x-client-tag': 'mine' }, signedIn);
    const tags = library.shelf.requests.map(({ headers }) => headers['x-client-tag']);
    expect(tags.map((tag) => tags.indexOf(tag))).toEqual([0, 1, 2, 0, 2]);
    expect(tags.join()).not.toMatch(/192\.0|someone/);
  });

  test('ignores a forwarded address from a proxy that is not named, and says once which to name', async () => {
    const gateway = await library.open({ RATE_LIMIT_PER_MINUTE: '1', TRUSTED_PROXIES: '10.0.0.0/8' });
    expect(await statuses(gateway, from('192.0.2.1'), from('192.0.2.2'))).toEqual([200, 429]);
    expect(gateway.runtime.logs).toMatchObject([{ msg: expect.stringContaining('add 127.0.0.1 to TRUSTED_PROXIES') }]);
  });

  test('takes the last address that a named proxy vouches for, and an IPv6 network as one', async () => {
    const gateway = await library.open({ RATE_LIMIT_PER_MINUTE: '1', TRUSTED_PROXIES: '127.0.0.1, 10.0.0.0/8' });
    const v4 = ['192.0.2.1', '192.0.2.2, 10.1.1.1', '192.0.2.9, 192.0.2.1', '192.0.2.2:5000'];
    expect(await statuses(gateway, ...v4.map(from))).toEqual([200, 200, 429, 429]);
    const v6 = ['2001:db8::1', '2001:DB8:0:0:5::2', '2001:db8:0:1::1'];
    expect(await statuses(gateway, ...v6.map(from))).toEqual([200, 429, 200]);
  });

  test.skipIf(lacksRedis())('is shared through Redis, and holds on each gateway while Redis is down', async () => {
    const redis = await startRedis();
    onTestFinished(redis.stop);
    const environment = { RATE_LIMIT_PER_MINUTE: '3', REDIS_URL: redis.url };
    const [one, other] = [await library.open(environment), await library.open(environment)];
    await expect.poll(() => [one, other].map(({ runtime }) => runtime.redis.status)).toEqual(['ready', 'ready']);
    expect([...(await statuses(one, {}, {})), ...(await statuses(other, {}, {}))]).toEqual([200, 200, 200, 429]);
    await redis.stop();
    expect(await statuses(one, {}, {})).toEqual([200, 429]);
  });
});

describe('past capacity', () => {
  test('new work is shed with 503, cached responses still flow, and the gateway recovers', async () => {
    library.shelf.cacheControl = 'max-age=60, public';
    const { post, query } = await library.open({ MAX_CONCURRENT_REQUESTS: '2' });
    await post(HELLO);
    const releases = [library.community.hold(), library.charts.hold()];
    const held = Promise.all([query('{ me }'), query('{ topWorks { id } }')]);
    await expect.poll(library.calls).toBe(3);

    const { status, headers, body } = await post({ query: '{ motto }' });
    expect([status, headers.get('retry-after'), codesOf(body)]).toEqual([503, '1', ['OVERLOADED']]);
    expect((await post(HELLO)).status).toBe(200);
    for (const release of releases) release();
    expect((await held).flatMap(codesOf)).toEqual([]);
    expect((await post({ query: '{ motto }' })).status).toBe(200);
  });

  test('work is shed while the event loop keeps running late', async () => {
    const { post } = await library.open({ MAX_EVENT_LOOP_DELAY_MS: '20', RATE_LIMIT_PER_MINUTE: '0' });
    const stall = setInterval(() => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 150));
    onTestFinished(() => clearInterval(stall));
    const status = async () => (await post(HELLO)).status;
    await expect.poll(status).toBe(503);
    clearInterval(stall);
    await expect.poll(status).toBe(200);
  });
});

test('closing lets a request in flight finish, and takes no new one', async () => {
  const { query, runtime, url } = await library.open();
  const release = library.shelf.hold();
  const response = query('{ book(id: "b1") { stars } }');
  await expect.poll(() => library.shelf.requests.length).toBe(1);
  const closed = runtime.close();
  await expect
    .poll(() =>
      fetch(url).then(
        () => 'answered',
        () => 'refused',
      ),
    )
    .toBe('refused');
  release();
  expect(await response).toEqual({ data: { book: { stars: 1 } } });
  await closed;
});
