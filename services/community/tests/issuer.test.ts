import { randomUUID } from 'node:crypto';
import { startIssuer } from '@backline/service/testing';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import { ADMIN_EMAIL, CALLBACK, codesOf, newClient, newEmail, openWorld, times } from './support/community.ts';

const START = 'mutation { started: startIssuerSignIn { url verifier } }';
const FINISH = `mutation ($query: String!, $verifier: String!) {
  token: finishIssuerSignIn(query: $query, verifier: $verifier, setCookie: true)
}`;

const world = await openWorld();
const issuer = await startIssuer({ redirectUris: [CALLBACK] });
afterAll(issuer.stop);
const [community, replica] = await times(2, () => world.open(issuer.environment));
const admin = await community.signIn(ADMIN_EMAIL);

const someone = (claims = {}) => ({ sub: randomUUID(), ...claims });
const verified = (email) => ({ email, email_verified: true });
const bearing = (token, at = community) => at.as({ authorization: `Bearer ${token}` });
const me = async (token, at) => (await bearing(token, at).data('{ me { __typename id email isSuspended } }')).me;
const meAs = async (claims) => me(await issuer.tokenFor(claims));
const introspect = async (token) => (await replica.introspect(token)).json();
const suspend = ({ id }, suspended = true) =>
  admin.data(`mutation { setSuspended(personId: "${id}", suspended: ${suspended}) { id } }`);

async function visitIssuer(account, at = community) {
  const { url, verifier } = (await at.data(START)).started;
  return { query: (await issuer.signIn(url, account)).search, verifier };
}

const signInAs = async (account) => (await replica.as(newClient()).data(FINISH, await visitIssuer(account))).token;

describe('introspection', () => {
  it('gives the account and its scopes, until the token is signed out', async () => {
    const person = await community.signIn();
    const exp = expect.closeTo(Date.now() / 1000 + 30 * 24 * 3600, -4);
    expect(await introspect(person.token)).toEqual({ active: true, sub: person.id, scope: 'write', exp });
    expect((await introspect(admin.token)).scope).toBe('write admin');
    await suspend(person);
    expect(await introspect(person.token)).toMatchObject({ active: true, scope: '' });
    await person.data('mutation { signOut }');
    expect(await introspect(person.token)).toEqual({ active: false });
  });

  it("passes on an issuer's scopes, but for our own two", async () => {
    const token = await issuer.tokenFor(someone({ scope: 'admin cart:read write' }));
    const person = await me(token);
    expect([person.__typename, await introspect(token)]).toMatchObject([
      'User',
      { sub: person.id, scope: 'write cart:read' },
    ]);
    await suspend(person);
    expect((await introspect(token)).scope).toBe('cart:read');
  });

  it('finds a bad token inactive, and opens no account for it', async () => {
    const before = await world.sql('select count(*) from people');
    const bad = await Promise.all(
      [{ aud: 'another' }, { exp: 1 }, { iss: 'https://example.com' }].map((claims) =>
        issuer.tokenFor(someone(claims)),
      ),
    );
    for (const token of ['', 'a.b.c', '\0', `${admin.token}x`, ...bad]) {
      expect(await introspect(token)).toEqual({ active: false });
    }
    expect(await world.sql('select count(*) from people')).toEqual(before);
  });

  it('is only for callers that may use the subgraph', async () => {
    expect((await community.introspect(admin.token, {})).status).toBe(401);
  });
});

describe("an issuer's token", () => {
  it('opens one account at first sight, however many requests race, and can write', async () => {
    const token = await issuer.tokenFor(someone());
    const seen = await times(6, (index) => me(token, index % 2 ? community : replica));
    expect(seen).toEqual(Array(6).fill({ ...seen[0], email: null }));
    const write = `mutation { addTag(songId: "${world.newSong()}", value: "a") { isLiked tags { isMine } } }`;
    expect(await bearing(token).data(write)).toEqual({ addTag: { isLiked: false, tags: [{ isMine: true }] } });
  });

  it('joins the account of a verified address, and keeps it when the address changes', async () => {
    const [person, other] = await times(2, () => community.signIn());
    const claims = someone(verified(person.email.toUpperCase()));
    expect((await meAs(claims)).id).toBe(person.id);
    expect((await meAs({ ...claims, email: other.email })).id).toBe(person.id);
  });

  it.each([
    ['is not verified', { email: ADMIN_EMAIL, email_verified: false }],
    ['is not said to be verified', { email: ADMIN_EMAIL }],
    ['only folds to it', verified('admin@ｅxample.com')],
    ['is no address', verified('\0')],
  ])("gets nothing of an admin's by an address that %s", async (_name, claims) => {
    expect(await meAs(someone(claims))).toMatchObject({ __typename: 'User', email: null });
  });

  it('cannot lie in wait for the owner of an address that is not verified', async () => {
    const email = newEmail();
    expect((await meAs(someone({ email }))).id).not.toBe((await community.signIn(email)).id);
  });

  it('ends when signed out, however its signature is spelt, and leaves the others', async () => {
    const claims = someone();
    const [token, other] = await times(2, () => issuer.tokenFor(claims));
    // The last character of this signature has bits to spare.
    const respelt = token.slice(0, -1) + String.fromCharCode(token.charCodeAt(token.length - 1) + 1);
    expect((await introspect(respelt)).active).toBe(true);
    await bearing(token).data('mutation { signOut }');
    for (const ended of [token, respelt]) {
      expect(codesOf(await bearing(ended, replica).ask('{ me { id } }'))).toEqual(['UNAUTHENTICATED']);
    }
    expect((await introspect(other)).active).toBe(true);
  });

  it('ends with its account, seen before or not, while a later one opens another', async () => {
    const claims = someone(verified(newEmail()));
    const [token, unseen, undated] = await Promise.all(
      [claims, claims, { ...claims, iat: undefined }].map(issuer.tokenFor),
    );
    const { id } = await me(token);
    await bearing(token).data('mutation { deleteAccount }');
    const later = await meAs({ ...claims, iat: Math.floor(Date.now() / 1000) + 2 });
    expect(later.id).not.toBe(id);
    for (const ended of [token, unseen, undated]) expect(await introspect(ended)).toEqual({ active: false });
  });
});

describe('the code flow', () => {
  it("ends in an ordinary session on any replica, in the account of the issuer's tokens", async () => {
    const account = someone(verified(newEmail()));
    const { body, headers } = await replica.request(FINISH, await visitIssuer(account));
    expect(headers['set-cookie']).toContain(`backline_token=${body.data.token};`);
    expect(await me(body.data.token)).toEqual({ ...(await meAs({ sub: account.sub })), email: account.email });
    expect(await community.data('{ signInIssuer }')).toEqual({
      signInIssuer: new URL(issuer.environment.OIDC_ISSUER).host,
    });
  });

  it('joins an account only by a verified address', async () => {
    const { id, email } = await community.signIn();
    expect((await me(await signInAs(someone({ email, email_verified: false })))).id).not.toBe(id);
    expect((await me(await signInAs(someone(verified(email))))).id).toBe(id);
  });

  it('gives an account with no address the verified one, unless it is taken', async () => {
    for (const [email, expected] of [Array(2).fill(newEmail()), [ADMIN_EMAIL, null]]) {
      const account = someone();
      const { id } = await meAs(account);
      expect(await me(await signInAs({ ...account, ...verified(email) }))).toMatchObject({ id, email: expected });
    }
  });

  it("refuses an answer that is used, another browser's, a refusal or made up", async () => {
    const [used, mine, theirs] = await times(3, () => visitIssuer(someone()));
    await community.data(FINISH, used);
    const changed = (changes) => {
      const query = new URLSearchParams({ ...Object.fromEntries(new URLSearchParams(mine.query)), ...changes });
      return { ...mine, query: `?${query}` };
    };
    for (const answer of [
      used,
      { ...mine, query: theirs.query },
      changed({ code: new URLSearchParams(theirs.query).get('code') }),
      changed({ error: 'access_denied' }),
      changed({ iss: 'https://example.com' }),
      { ...mine, query: '' },
      { query: '\0', verifier: '' },
    ]) {
      expect(codesOf(await community.ask(FINISH, answer)), answer.query).toEqual(['UNAUTHENTICATED']);
    }
  });

  it('limits how often one client can make it call the issuer', async () => {
    const { ask } = community.as(newClient());
    const responses = await times(31, () => ask(FINISH, { query: '', verifier: 'a' }));
    expect(responses.flatMap(codesOf).filter((code) => code === 'RATE_LIMITED')).toHaveLength(1);
  });

  it('says when it is not set up, and does not start half set up', async () => {
    const plain = await world.open();
    expect(await plain.data('{ signInIssuer }')).toEqual({ signInIssuer: null });
    expect(codesOf(await plain.ask(START))).toEqual(['UPSTREAM_NOT_CONFIGURED']);
    await expect(world.open({ OIDC_CLIENT_ID: 'a' })).rejects.toThrow('OIDC_ISSUER and APP_URL are required');
  });

  it("does not blame the listener for the operator's wrong secret", async () => {
    const wrong = await world.open({ ...issuer.environment, OIDC_CLIENT_SECRET: 'not the secret' });
    expect(codesOf(await wrong.ask(FINISH, await visitIssuer(someone())))).toEqual(['UPSTREAM_UNAVAILABLE']);
    expect(JSON.stringify(wrong.runtime.logs)).toMatch(/invalid_client|WWW-Authenticate/);
  });
});

describe('a suspension', () => {
  const WAYS = {
    mail: async ({ email }) => (await community.signIn(email)).token,
    issuer: (account) => signInAs(account),
    'the issuer, with no address': ({ sub }) => signInAs({ sub }),
    'another subject with that address': ({ email }) => signInAs(someone(verified(email))),
  };

  async function suspendedAndDeleted() {
    const account = someone(verified(newEmail()));
    const token = await signInAs(account);
    await suspend(await me(token));
    await bearing(token).data('mutation { deleteAccount }');
    return account;
  }

  it.each(Object.entries(WAYS))('outlasts deleting the account and signing in by %s', async (_name, signIn) => {
    const account = await suspendedAndDeleted();
    const token = await signIn(account);
    const { errors } = await bearing(token).ask('mutation { createPlaylist(title: "A") { id } }');
    expect(errors).toMatchObject([{ extensions: { code: 'FORBIDDEN', reason: 'SUSPENDED' } }]);
    await bearing(token).data('mutation { deleteAccount }');
    expect((await me(await WAYS.mail(account))).isSuspended).toBe(true);
  });

  it('keeps neither the address nor the subject, holds nobody else, and outlasts a new secret', async () => {
    const { email, sub } = await suspendedAndDeleted();
    for (const { tablename } of await world.sql("select tablename from pg_tables where schemaname = 'public'")) {
      const stored = JSON.stringify(await world.sql(`select t::text from ${tablename} t`));
      for (const text of [email, sub])
        expect(stored).not.toMatch(new RegExp(`${text}|${Buffer.from(text).toString('hex')}`));
    }
    const rotated = await world.open({ JWT_SECRET: randomUUID() });
    const people = await Promise.all([email, newEmail()].map(rotated.signIn));
    expect(await Promise.all(people.map(async ({ token }) => (await me(token, rotated)).isSuspended))).toEqual([
      true,
      false,
    ]);
  });

  it('is lifted for every way in at once', async () => {
    const account = await suspendedAndDeleted();
    const token = await WAYS.mail(account);
    await suspend(await me(token), false);
    await bearing(token).data('mutation { deleteAccount }');
    for (const again of [await signInAs({ sub: account.sub }), await WAYS.mail(account)]) {
      expect((await me(again)).isSuspended).toBe(false);
    }
  });
});

it("is unavailable while the issuer is down, never signed out, and heals; other people's tokens work on", async () => {
  const [token, fresh] = [await issuer.tokenFor(someone()), await world.open(issuer.environment)];
  const answer = await visitIssuer(someone());
  await me(token);
  await issuer.stop();
  let restarted;
  onTestFinished(() => restarted ?? issuer.start());
  expect((await fresh.introspect(token)).status).toBe(503);
  expect(await fresh.readSong('1', 'tags { value }', { authorization: token })).toEqual({ tags: [] });
  const responses = [
    await bearing(token, fresh).ask('{ me { id } }'),
    await fresh.ask(START),
    await community.ask(FINISH, answer),
  ];
  expect(responses.flatMap(codesOf)).toEqual(Array(3).fill('UPSTREAM_UNAVAILABLE'));
  await Promise.all([me(token), me(admin.token, fresh)]);
  restarted = await issuer.start();
  await fresh.data(FINISH, await visitIssuer(someone(), fresh));
});
