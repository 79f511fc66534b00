import { SignJWT, UnsecuredJWT } from 'jose';
import {
  authorizationCodeGrant,
  buildAuthorizationUrl,
  calculatePKCECodeChallenge,
  fetchUserInfo,
} from 'openid-client';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { createOidcVerifier, discoverIssuer, oidcSettings, verifiedEmailOf } from '../src/identity/index.ts';
import { startIssuer } from '../src/testing/oidc-issuer.ts';
import { openRuntime } from '../src/testing/open-runtime.ts';

const CALLBACK = 'http://127.0.0.1:1/callback';
const issuer = await startIssuer({ redirectUris: [CALLBACK] });
const { OIDC_ISSUER, OIDC_AUDIENCE, OIDC_CLIENT_ID, OIDC_CLIENT_SECRET } = issuer.environment;
const ADA = { sub: 'ada' };
afterAll(() => issuer.stop());
afterEach(() => vi.useRealTimers());

const open = async (environment = issuer.environment) =>
  createOidcVerifier(await openRuntime(oidcSettings, environment));
const inSeconds = (seconds) => Math.floor(Date.now() / 1000) + seconds;
const skipAhead = (seconds) => vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + seconds * 1000 });
const loads = () => issuer.requests.filter((path) => path === '/jwks').length;

function withHeader(token, header) {
  return token.replace(/^[^.]+/, Buffer.from(JSON.stringify(header)).toString('base64url'));
}

test.each([
  [{ scope: 'cart:write admin cart:read' }, { scopes: ['cart:read', 'cart:write'] }],
  [{ scp: ['b', 'a', 7, 'x admin'] }, { scopes: ['a', 'b', 'x'] }],
  [{ scp: 'a b' }, { scopes: ['a', 'b'] }],
  [{ aud: ['another', OIDC_AUDIENCE], nbf: inSeconds(20) }, { scopes: [] }],
  [{ email: 'ada@example.com', email_verified: true }, { verifiedEmail: 'ada@example.com' }],
  [{ email: 'ada@example.com', email_verified: 'true' }, { verifiedEmail: 'ada@example.com' }],
  [{ email: 'ada@example.com', email_verified: 'false' }, { verifiedEmail: undefined }],
  [{ email: 'ada@example.com' }, { verifiedEmail: undefined }],
])('reads %j', async (claims, expected) => {
  const { verify } = await open();
  const token = await issuer.tokenFor({ ...ADA, ...claims });
  expect(await verify(token)).toMatchObject({ issuer: OIDC_ISSUER, subject: 'ada', ...expected });
});

test.each([
  { aud: 'another' },
  { iss: 'https://another.example' },
  { iss: `${OIDC_ISSUER}/tenant` },
  { exp: inSeconds(-1) },
  { exp: undefined },
  { nbf: inSeconds(3000) },
  { sub: '' },
  { cnf: { jkt: 'a key' } },
])('refuses a token with %j', async (claims) => {
  expect(await (await open()).verify(await issuer.tokenFor({ ...ADA, ...claims }))).toBeUndefined();
});

test('refuses a token that the issuer did not sign', async () => {
  const { verify } = await open();
  const claims = { ...ADA, iss: OIDC_ISSUER, aud: OIDC_AUDIENCE, exp: inSeconds(60) };
  const [key] = (await (await fetch(`${OIDC_ISSUER}/jwks`)).json()).keys;
  const [ada, bob] = [await issuer.tokenFor(ADA), await issuer.tokenFor({ sub: 'bob' })];
  const tokens = [
    new UnsecuredJWT(claims).encode(),
    await new SignJWT(claims).setProtectedHeader({ alg: 'HS256', kid: key.kid }).sign(Buffer.from(key.n)),
    ada.replace(ada.split('.')[1], bob.split('.')[1]),
    'not.a.token',
    '',
  ];
  expect(await Promise.all(tokens.map(verify))).toEqual(tokens.map(() => undefined));
});

test('follows a rotation at once, and drops a withdrawn key within five minutes', async () => {
  const { verify } = await open();
  const old = await issuer.tokenFor(ADA);
  await verify(old);
  issuer.rotate();
  expect([await verify(await issuer.tokenFor(ADA)), await verify(old)]).toMatchObject([{}, { subject: 'ada' }]);
  issuer.rotate({ withdraw: true });
  skipAhead(301);
  expect(await verify(old)).toBeUndefined();
});

test('asks for the keys once in five seconds, however many unknown ids come', async () => {
  const { verify } = await open();
  const token = await issuer.tokenFor(ADA);
  await verify(token);
  const before = loads();
  for (const seconds of [0, 1, 1, 4]) {
    skipAhead(seconds);
    const tokens = Array.from({ length: 20 }, (_, kid) => withHeader(token, { alg: 'RS256', kid: `${kid}` }));
    expect((await Promise.all(tokens.map(verify))).filter(Boolean)).toEqual([]);
  }
  expect(loads() - before).toBe(2);
});

test('keeps its keys while the issuer is down, and does not call an unknown key bad meanwhile', async () => {
  const [known, fresh] = [await open(), await open()];
  const token = await issuer.tokenFor(ADA);
  await known.verify(token);
  await issuer.stop();
  skipAhead(1800);
  expect(await known.verify(token)).toMatchObject({ subject: 'ada' });
  await expect(fresh.verify(token)).rejects.toMatchObject({ code: 'UPSTREAM_UNAVAILABLE' });
  await issuer.start();
  skipAhead(5);
  expect(await fresh.verify(token)).toMatchObject({ subject: 'ada' });
});

test.each([
  [{ OIDC_ISSUER: 'http://id.example.com', OIDC_AUDIENCE }, 'OIDC_ISSUER must be an https URL'],
  [{ OIDC_ISSUER: 'http://127.0.0.1.example.com', OIDC_AUDIENCE }, 'OIDC_ISSUER must be an https URL'],
  [{ OIDC_ISSUER }, 'OIDC_AUDIENCE is required'],
])('refuses to start with %j', (environment, message) => expect(open(environment)).rejects.toThrow(message));

test('discovers an issuer well enough for the code flow, whose ID token is no access token', async () => {
  const configuration = await discoverIssuer(OIDC_ISSUER, OIDC_CLIENT_ID, OIDC_CLIENT_SECRET);
  const pkceCodeVerifier = 'v'.repeat(43);
  const url = buildAuthorizationUrl(configuration, {
    redirect_uri: CALLBACK,
    scope: 'openid email',
    code_challenge: await calculatePKCECodeChallenge(pkceCodeVerifier),
    code_challenge_method: 'S256',
  });
  const callback = await issuer.signIn(url.href, { ...ADA, email: 'ada@example.com', email_verified: true });
  const { access_token, id_token } = await authorizationCodeGrant(configuration, callback, { pkceCodeVerifier });
  expect(verifiedEmailOf(await fetchUserInfo(configuration, access_token, 'ada'))).toBe('ada@example.com');
  expect(await (await open()).verify(id_token)).toBeUndefined();
});
