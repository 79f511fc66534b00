import { signToken } from '@backline/service';
import { startIssuer, stubServer } from '@backline/service/testing';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { skipAhead } from '../support/library-graph.ts';
import { as, openShop } from './support.ts';

const JWT_SECRET = 'a secret for these tests';
const ourToken = (personId, secret = JWT_SECRET) =>
  signToken({ personId, sessionId: 's', expiresAt: new Date(Date.now() + 60_000) }, secret);
const down = () => Promise.reject(new Error('down'));

describe('a listener’s token', () => {
  test('is asked about once in three seconds, and no longer than that outlives a sign-out or a suspension', async () => {
    const { ask, accounts, asked } = await openShop();
    skipAhead(0);
    const all = () =>
      Promise.all([ask('cart', as('ada')), ask('cart', { cookie: 'backline_token=ada' }), ask('scopes', as('bob'))]);
    expect(await all()).toEqual(['Cart of 1', 'Cart of 1', 'admin write']);
    await all();
    expect(asked).toHaveLength(2);
    delete accounts.ada;
    accounts.bob.scope = 'admin';
    skipAhead(3);
    expect(await all()).toEqual(['UNAUTHENTICATED', 'UNAUTHENTICATED', 'admin']);
  });

  test('is not believed past its expiry, nor for its signature alone, nor if it names a key', async () => {
    const { ask, accounts } = await openShop({ JWT_SECRET });
    skipAhead(0);
    accounts.ada.exp = Date.now() / 1000 + 1;
    accounts.bob.sub = 'key:partner';
    await ask('cart', as('ada'));
    delete accounts.ada;
    skipAhead(1.5);
    for (const token of ['ada', 'bob', await ourToken('3')])
      expect(await ask('cart', as(token))).toBe('UNAUTHENTICATED');
  });

  test('opens nothing while introspection is down, without being called bad', async () => {
    const { ask, community, runtime } = await openShop();
    const { introspect } = community;
    for (community.introspect of [down, () => ({ errors: [] })]) {
      expect(await ask('cart', as('ada'))).toBe('SUBGRAPH_UNAVAILABLE');
      expect(await ask('sign', as('ada'))).toBe('Open to everyone (en)');
    }
    expect(runtime.logs.filter(({ event }) => event === 'introspection-down')).toHaveLength(1);
    community.introspect = introspect;
    expect(await ask('cart', as('ada'))).toBe('Cart of 1');
  });

  test('is asked about by one call at a time once introspection hangs', async () => {
    const { ask, community } = await openShop();
    const [{ introspect }, thawed, calls] = [community, Promise.withResolvers(), []];
    community.introspect = (token) => calls.push(token) && thawed.promise.then(() => introspect(token));
    await ask('sign', as('ada'));
    for (const token of ['bob', 'cy', 'di']) expect(await ask('sign', as(token))).toBe('Open to everyone (en)');
    expect(calls).toEqual(['ada', 'bob']);
    thawed.resolve();
    await expect.poll(() => ask('cart', as('ada'))).toBe('Cart of 1');
  });

  test('is believed for its signature where the accounts have no such route, but not where a setting names one', async () => {
    const { ask, community, openGateway } = await openShop({ JWT_SECRET });
    community.introspect = undefined;
    expect(await ask('cart', as(await ourToken('3')))).toBe('Cart of 3');
    expect(await ask('cart', as(await ourToken('3', 'another secret')))).toBe('UNAUTHENTICATED');
    const mistaken = await openGateway({ TOKEN_INTROSPECTION_URL: new URL('/typo', community.url).href });
    expect(await mistaken.ask('cart', as(await ourToken('3')))).toBe('SUBGRAPH_UNAVAILABLE');
  });

  test('is asked about at whichever viewer subgraph has the route', async () => {
    const { ask } = await openShop({ JWT_SECRET, VIEWER_SUBGRAPHS: 'gone, shop, community' });
    expect([await ask('cart', as(await ourToken('3'))), await ask('cart', as('ada'))]).toEqual([
      'UNAUTHENTICATED',
      'Cart of 1',
    ]);
  });

  test('gets the code of what its endpoint says that it lacks', async () => {
    const body = { errors: [{ message: 'No database.', extensions: { code: 'STORAGE_UNAVAILABLE' } }] };
    const server = await stubServer(() => ({ status: 503, body }));
    onTestFinished(server.close);
    const { ask } = await openShop({ TOKEN_INTROSPECTION_URL: server.origin });
    expect(await ask('cart', as('ada'))).toBe('STORAGE_UNAVAILABLE');
  });

  test('may be asked about anywhere, with credentials in place of our secrets', async () => {
    const server = await stubServer(() => ({ body: { active: true, sub: 'elsewhere' } }));
    onTestFinished(server.close);
    const TOKEN_INTROSPECTION_URL = `${server.origin.replace('//', '//gateway:open-sesame@')}/tokens`;
    const { ask } = await openShop({ TOKEN_INTROSPECTION_URL, SUBGRAPH_SECRET: 'between us' });
    expect(await ask('cart', as('opaque'))).toBe('Cart of elsewhere');
    expect(server.requests[0].headers.authorization).toBe(`Basic ${btoa('gateway:open-sesame')}`);
    expect(Object.keys(server.requests[0].headers).join()).not.toMatch(/secret|token/);
  });

  test('that was made up is not passed on once its address is over the limit', async () => {
    const { post, ask, asked } = await openShop({ RATE_LIMIT_PER_MINUTE: '2' });
    await ask('cart', as('ada'));
    const statuses = [];
    for (const token of ['a', 'b', 'c', 'd']) statuses.push((await post('{ sign }', as(token))).status);
    skipAhead(3);
    expect([statuses, await ask('cart', as('ada'))]).toEqual([[200, 200, 429, 429], 'Cart of 1']);
    expect(asked.map(({ token }) => token)).toEqual(['ada', 'a', 'b', 'ada']);
  });
});

describe('an OpenID token', async () => {
  const issuer = await startIssuer();
  afterAll(() => issuer.stop());
  const { OIDC_ISSUER, OIDC_AUDIENCE } = issuer.environment;

  test('stands for the account that introspection gives it, and only if the gateway could verify it', async () => {
    const { ask, accounts, asked } = await openShop({ OIDC_ISSUER, OIDC_AUDIENCE });
    const [good, misdirected] = [
      await issuer.tokenFor({ sub: 'x' }),
      await issuer.tokenFor({ sub: 'x', aud: 'other' }),
    ];
    accounts[good] = accounts[misdirected] = { sub: '7' };
    expect([await ask('cart', as(good)), await ask('cart', as(misdirected))]).toEqual(['Cart of 7', 'UNAUTHENTICATED']);
    expect(asked).toHaveLength(1);
  });

  test('speaks for itself where nothing keeps accounts, though never as an admin or a key', async () => {
    const { ask } = await openShop({ OIDC_ISSUER, OIDC_AUDIENCE, VIEWER_SUBGRAPHS: 'none' });
    const token = await issuer.tokenFor({ sub: 'x', scope: 'admin cart:read' });
    expect([await ask('cart', as(token)), await ask('scopes', as(token))]).toEqual(['Cart of x', 'cart:read']);
    expect(await ask('cart', as(await issuer.tokenFor({ sub: 'key:partner' })))).toBe('UNAUTHENTICATED');
  });

  test('is not called bad while its issuer has never been reached', async () => {
    const { ask } = await openShop({ OIDC_ISSUER, OIDC_AUDIENCE });
    const token = await issuer.tokenFor({ sub: 'x' });
    await issuer.stop();
    onTestFinished(issuer.start);
    expect(await ask('cart', as(token))).toBe('UPSTREAM_UNAVAILABLE');
  });
});
