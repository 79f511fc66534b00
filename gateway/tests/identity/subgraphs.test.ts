import { createHmac } from 'node:crypto';
import { calculateJwkThumbprint, createLocalJWKSet, decodeJwt, jwtVerify } from 'jose';
import { describe, expect, test } from 'vitest';
import { skipAhead } from '../support/library-graph.ts';
import { as, openShop } from './support.ts';

const jwksOf = async ({ origin }) => (await fetch(`${origin}/.well-known/jwks.json`)).json();
const tokensOf = ({ requests }) => requests.map((request) => (request.headers ?? request)['backline-token']);

describe('the gateway’s token', () => {
  test('names the viewer only for a protected field or a viewer subgraph, and is good for one subgraph', async () => {
    const gateway = await openShop();
    const { ask, shop, community } = gateway;
    for (const field of ['sign', 'cart', 'me']) await ask(field, { ...as('ada'), 'backline-token': 'mine' });
    const tokens = [...tokensOf(shop), ...tokensOf(community)];
    expect(tokens.map(decodeJwt).map(({ aud, sub, scope }) => [aud, sub, scope])).toEqual([
      ['shop', undefined, undefined],
      ['shop', '1', 'write'],
      ['community', '1', 'write'],
    ]);
    expect(JSON.stringify(shop.requests)).not.toMatch(/Bearer|x-client-address/);
    const keys = createLocalJWKSet(await jwksOf(gateway));
    await expect(jwtVerify(tokens[1], keys, { audience: 'community' })).rejects.toThrow('aud');
  });

  test('is reused, and renewed well before it expires', async () => {
    const { ask, shop } = await openShop();
    for (const seconds of [0, 59, 1]) {
      skipAhead(seconds);
      await ask('cart', as('ada'));
      expect(decodeJwt(tokensOf(shop).at(-1)).exp - Date.now() / 1000).toSatisfy((left) => left > 29 && left <= 90);
    }
    const tokens = tokensOf(shop);
    expect(tokens.map((token) => tokens.indexOf(token))).toEqual([0, 0, 2]);
  });

  test('passes against any replica’s keys, through each step of a rotation', async () => {
    const { openGateway, shop, ...first } = await openShop({ GATEWAY_SECRET: 'old' });
    const steps = [
      first,
      await openGateway({ GATEWAY_SECRET_PREVIOUS: 'new' }),
      await openGateway({ GATEWAY_SECRET: 'new', GATEWAY_SECRET_PREVIOUS: 'old' }),
      await openGateway({ GATEWAY_SECRET: 'new' }),
    ];
    for (const [from, to] of [0, 1, 2].flatMap((step) => [
      [step, step + 1],
      [step + 1, step],
    ])) {
      shop.gateway = steps[to].origin;
      expect(await steps[from].ask('cart', as('ada'))).toBe('Cart of 1');
    }
    const [[old], [current]] = [(await jwksOf(first)).keys, (await jwksOf(steps[3])).keys];
    expect(current).not.toHaveProperty('d');
    expect(current.kid).toBe(await calculateJwkThumbprint(current));
    expect(current.kid).not.toBe(old.kid);
  });

  test('is signed with nothing that SUBGRAPH_SECRET gives away', async () => {
    const { openGateway, ...one } = await openShop({ SUBGRAPH_SECRET: 'one' });
    expect(await jwksOf(await openGateway({ SUBGRAPH_SECRET: 'another' }))).toEqual(await jwksOf(one));
    expect(await jwksOf(await openGateway({ JWT_SECRET: 'of the accounts' }))).not.toEqual(await jwksOf(one));
  });
});

test.each([
  [undefined, 'between us'],
  ['community', undefined],
])('with SUBGRAPH_SECRET_RECIPIENTS=%s, the shop is sent the secret %s', async (SUBGRAPH_SECRET_RECIPIENTS, secret) => {
  const { post, subscribe, shop, community, asked } = await openShop({
    SUBGRAPH_SECRET: 'between us',
    SUBGRAPH_SECRET_RECIPIENTS,
  });
  await post('{ sign me }', as('ada'));
  subscribe('sales { item }');
  await expect.poll(shop.held).toBe(1);
  expect(new Set(shop.requests.map((headers) => headers['x-subgraph-secret']))).toEqual(new Set([secret]));
  expect(shop.messages.join().includes('between us')).toBe(secret !== undefined);
  for (const { headers } of [...community.requests, ...asked]) expect(headers['x-subgraph-secret']).toBe('between us');
});

test('a client’s tag comes from the gateway’s own secret', async () => {
  const { ask, shop } = await openShop({ GATEWAY_SECRET: 'mine', JWT_SECRET: 'ours', SUBGRAPH_SECRET: 'theirs' });
  await ask('sign');
  const hmac = (key, text) => createHmac('sha256', key).update(text).digest();
  expect(hmac(hmac('mine', 'client tag'), 'address:127.0.0.1').toString('base64url').slice(0, 22)).toBe(
    shop.requests[0]['x-client-tag'],
  );
});

describe('FORWARD_HEADERS', () => {
  test('are passed on, and named in Vary, and no others are', async () => {
    const { post, shop } = await openShop({ FORWARD_HEADERS: 'X-Language' });
    const response = await post('{ sign }', { 'x-language': 'ja', 'x-other': '1' });
    expect((await response.json()).data.sign).toBe('Open to everyone (ja)');
    expect(response.headers.get('vary')).toContain('x-language');
    expect(shop.requests[0]).not.toHaveProperty('x-other');
  });

  test.each(['Authorization', 'cookie', 'X-API-Key', 'backline-token', 'x-client-share', 'Host', 'a:b', '*'])(
    'may not list %s',
    (FORWARD_HEADERS) => expect(openShop({ FORWARD_HEADERS })).rejects.toThrow(`lists "${FORWARD_HEADERS}"`),
  );
});
