import { exportJWK, generateKeyPair, SignJWT } from 'jose';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { callerCheck } from '../src/subgraph/secret.ts';
import { openRuntime, stubServer } from '../src/testing/index.ts';

const [ours, theirs] = await Promise.all([generateKeyPair('ES256'), generateKeyPair('ES256')]);
const gateway = await stubServer(async () => ({ body: { keys: [await exportJWK(ours.publicKey)] } }));
const GATEWAY_JWKS_URL = `${gateway.origin}/.well-known/jwks.json`;
afterAll(gateway.close);
afterEach(() => vi.useRealTimers());

const open = async (environment) => callerCheck(await openRuntime({}, environment), 'shelf');

async function withToken(claims, { privateKey } = ours) {
  const token = new SignJWT({ iss: 'backline-gateway', aud: 'shelf', exp: Date.now() / 1000 + 60, ...claims });
  return { 'backline-token': await token.setProtectedHeader({ alg: 'ES256' }).sign(privateKey) };
}

test('with only the gateway’s keys, a subgraph takes a token that was made for it, until it expires', async () => {
  const check = await open({ GATEWAY_JWKS_URL });
  const good = await withToken();
  const bad = [{}, { 'x-subgraph-secret': '' }, { 'backline-token': 'a.b.c' }, await withToken({}, theirs)];
  for (const claims of [{ aud: 'shop' }, { iss: 'another' }, { exp: undefined }]) bad.push(await withToken(claims));
  expect(await Promise.all([good, ...bad].map(check))).toEqual([true, ...bad.map(() => false)]);
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 61_000 });
  expect(await check(good)).toBe(false);
  expect(gateway.requests).toHaveLength(1);
});

test.each([
  [{ GATEWAY_JWKS_URL }, [true, true, false]],
  [{}, [true, false, false]],
])(
  'with the secret and %j, it answers the secret, a token and a wrong secret with %j',
  async (environment, expected) => {
    const check = await open({ SUBGRAPH_SECRET: 'between us', ...environment });
    const callers = [{ 'x-subgraph-secret': 'between us' }, await withToken(), { 'x-subgraph-secret': 'a guess' }];
    expect(await Promise.all(callers.map(check))).toEqual(expected);
  },
);
