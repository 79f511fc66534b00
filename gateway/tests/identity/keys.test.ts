import { expect, test } from 'vitest';
import { skipAhead, useLibrary } from '../support/library-graph.ts';
import { as, openShop, withKey } from './support.ts';

const library = await useLibrary();
const PARTNER = { name: 'partner', scopes: ['stock', 'admin', 'write'] };

test('alone, a key is a principal that no listener can be', async () => {
  const { ask } = await openShop({ keys: [PARTNER] });
  expect(await ask('cart', withKey('partner'))).toBe('Cart of key:partner');
  expect(await ask('scopes', withKey('partner'))).toBe('admin stock write');
});

test('with a token, a key lends the listener its scopes but not an account’s, and never stands in for them', async () => {
  const { ask, accounts } = await openShop({ keys: [PARTNER] });
  accounts.ada.scope = '';
  const both = { ...withKey('partner'), ...as('ada') };
  expect([await ask('cart', both), await ask('scopes', both)]).toEqual(['Cart of 1', 'stock']);
  expect(await ask('cart', { ...both, ...as('ended') })).toBe('UNAUTHENTICATED');
});

test('a wrong or revoked key is refused, whatever comes with it and whatever is asked', async () => {
  const { post, keys, subscribe, shop } = await openShop({ keys: [PARTNER] });
  for (const headers of [withKey('wrong'), { 'x-api-key': '' }, { ...withKey('wrong'), ...as('ada') }]) {
    const response = await post('{ sign }', headers);
    expect([response.status, (await response.json()).errors[0].extensions.code]).toEqual([401, 'UNAUTHENTICATED']);
  }
  const refused = [{ end: [{ extensions: { code: 'UNAUTHENTICATED' } }] }];
  const [wrong, right] = ['wrong', 'partner'].map((name) => subscribe('sales { item }', withKey(name)));
  await expect.poll(() => wrong).toMatchObject(refused);
  await expect.poll(shop.held).toBe(1);
  keys.pop();
  await expect.poll(() => right, { timeout: 5000 }).toMatchObject(refused);
  expect((await post('{ sign }', withKey('partner'))).status).toBe(401);
});

test('a key is not called wrong before the registry has listed any', async () => {
  const { post } = await openShop({ keys: null });
  expect([(await post('{ sign }', withKey('partner'))).status, (await post('{ sign }')).status]).toEqual([503, 200]);
});

test('a gateway with no registry leaves the header to whatever is in front of it', async () => {
  const { query } = await library.open();
  expect(await query('{ hello }', {}, withKey('of-a-proxy'))).toEqual({ data: { hello: 'Hello reader' } });
});

test('a key has its own limit, and each response says what is left', async () => {
  const keys = [{ name: 'partner', ratePerMinute: 2 }];
  const { post } = await openShop({ keys, RATE_LIMIT_PER_MINUTE: '1', CORS_ORIGINS: '*' });
  const seen = [];
  for (const headers of [{}, withKey('partner'), { ...withKey('partner'), ...as('ada') }, withKey('partner')]) {
    skipAhead(10);
    const response = await post('{ sign }', { ...headers, origin: 'https://app.example' });
    seen.push([response.status, response.headers.get('ratelimit-policy'), response.headers.get('ratelimit')]);
    expect(response.headers.get('access-control-expose-headers')).toContain('ratelimit, ratelimit-policy');
  }
  expect(seen).toEqual([
    [200, '"minute";q=1;w=60', '"minute";r=0;t=60'],
    [200, '"minute";q=2;w=60', '"minute";r=1;t=60'],
    [200, '"minute";q=2;w=60', '"minute";r=0;t=50'],
    [429, '"minute";q=2;w=60', '"minute";r=0;t=40'],
  ]);
});

test('subgraphs are told a key’s share of the budgets, which no client can choose, and never the key', async () => {
  const { ask, shop } = await openShop({ keys: [{ name: 'partner', budgetShare: 0.75 }] });
  for (const headers of [{}, withKey('partner')]) await ask('sign', { ...headers, 'x-client-share': '1' });
  const [anyone, partner] = shop.requests;
  expect([anyone['x-client-share'], partner['x-client-share']]).toEqual([undefined, '0.75']);
  expect(partner['x-client-tag']).not.toBe(anyone['x-client-tag']);
  expect(JSON.stringify(partner)).not.toContain('partner');
});
