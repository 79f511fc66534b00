import { describe, expect, it } from 'vitest';
import { requestIdFrom, signToken, tokenFrom, verifyToken } from '../src/index.ts';

const SECRET = 'a secret for this test alone';
const claimsFor = (seconds) => ({
  personId: 'p',
  sessionId: 's',
  expiresAt: new Date((Math.floor(Date.now() / 1000) + seconds) * 1000),
});

describe('a token', () => {
  it.each([
    [{ authorization: 'Bearer abc' }, 'abc'],
    [{ authorization: 'bearer  abc ' }, 'abc'],
    [{ authorization: 'abc', cookie: 'backline_token=other' }, 'abc'],
    [{ authorization: 'Bearer', cookie: 'theme=dark; backline_token=abc' }, 'abc'],
    [{ cookie: 'not_backline_token=abc' }, undefined],
  ])('is found in %j as %s', (headers, token) => expect(tokenFrom(headers)).toBe(token));

  it('gives back the claims that it was signed with', async () => {
    const claims = claimsFor(600);
    expect(await verifyToken(await signToken(claims, SECRET), SECRET)).toEqual(claims);
  });

  it('signed with the previous secret passes only while that is given', async () => {
    const token = await signToken(claimsFor(600), 'the old secret');
    expect(await verifyToken(token, SECRET, 'the old secret')).toBeDefined();
    expect(await verifyToken(token, SECRET, 'an older secret')).toBeUndefined();
  });

  it('is refused when it is expired, unsigned, malformed or signed with another secret', async () => {
    const [, payload] = (await signToken(claimsFor(600), SECRET)).split('.');
    const tokens = [
      await signToken(claimsFor(-1), SECRET),
      `${Buffer.from('{"alg":"none"}').toString('base64url')}.${payload}.`,
      'abc',
      await signToken(claimsFor(600), 'another secret'),
    ];
    for (const token of tokens) expect(await verifyToken(token, SECRET)).toBeUndefined();
  });
});

it("keeps a caller's request id only if it is safe to log and pass on", () => {
  expect(requestIdFrom({ 'x-request-id': 'abc-1' })).toBe('abc-1');
  expect(requestIdFrom({ 'x-request-id': 'a "b"' })).toMatch(/^[\da-f-]{36}$/);
});
