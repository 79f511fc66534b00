import { hash } from 'node:crypto';
import { freePort, signToken, verifyToken } from '@backline/service';
import { afterAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import {
  ADMIN_EMAIL,
  APP_URL,
  codesOf,
  newClient,
  newEmail,
  openWorld,
  PIN,
  SECRETS,
  SEND_LINK,
  TRADE_LINK,
  times,
} from './support/community.ts';
import { openSmtp } from './support/smtp.ts';

const DAY_MS = 86_400_000;
const ME = '{ me { id } }';
const WITH_COOKIE = 'mutation ($token: String!) { token: createLongLivedToken(token: $token, setCookie: true) }';

const world = await openWorld();
const smtp = await openSmtp();
afterAll(smtp.close);
const [community, replica, mailing] = await Promise.all([
  world.open(),
  world.open(),
  world.open({ SMTP_URL: smtp.url, NODE_ENV: 'production', APP_URL: 'https://music.example.com/' }),
]);

const send = (email, at = community, client = newClient()) => at.as(client).ask(SEND_LINK, { email });
const either = (index) => (index % 2 ? community : replica);

describe('by mail', () => {
  it('signs in with the link, to one account however the address is spelt', async () => {
    const people = [];
    for (const email of ['  Ada.Lovelace+x@Example.COM\n', 'ada.lovelace+x@example.com']) {
      expect(await send(email, mailing)).toEqual({ data: { sendShortLivedToken: true } });
      const { to, link, headers } = smtp.mails.at(-1);
      expect(to).toEqual(['ada.lovelace+x@example.com']);
      expect(headers).toContain('From: Backline <no-reply@music.example.com>');
      expect(link.href).toMatch(/^https:\/\/music\.example\.com\/verify\?token=[\w-]{43}$/);
      expect(JSON.stringify(mailing.runtime.logs)).not.toContain(link.searchParams.get('token'));
      const { token } = await mailing.data(TRADE_LINK, { token: link.searchParams.get('token') });
      people.push((await mailing.as({ authorization: token }).data('{ me { id email } }')).me);
    }
    expect(people).toEqual(Array(2).fill({ id: people[0].id, email: 'ada.lovelace+x@example.com' }));
  });

  it('takes an address in another script', async () => {
    await send('Zoë@Bücher.example', mailing);
    const { token } = await mailing.data(TRADE_LINK, { token: smtp.mails.at(-1).link.searchParams.get('token') });
    expect(await mailing.as({ authorization: token }).data('{ me { email } }')).toEqual({
      me: { email: 'zoë@xn--bcher-kva.example' },
    });
  });

  it.each([
    '',
    'ada',
    'ada@',
    '@example.com',
    'ada@example',
    'a b@example.com',
    'a@example.com, b@example.com',
    'Ada <a@example.com>',
    'a@example.com\r\nBcc: b@example.com',
    'a\0@example.com',
    'a..b@example.com',
    'a@127.0.0.1',
    `${'a'.repeat(250)}@example.com`,
  ])('refuses the address %j, and mails nothing', async (email) => {
    const sent = smtp.mails.length;
    expect((await send(email, mailing)).errors).toMatchObject([
      { extensions: { code: 'BAD_USER_INPUT', argument: 'email' } },
    ]);
    expect(smtp.mails).toHaveLength(sent);
  });

  it('reports a mail failure without its detail, and does not hold it against the address', async () => {
    const email = newEmail();
    await times(4, () => send(email));
    const unreachable = await world.open({ SMTP_URL: `smtp://127.0.0.1:${await freePort()}` });
    smtp.isRefusing = true;
    for (const at of [mailing, unreachable]) {
      expect((await send(email, at)).errors).toMatchObject([
        {
          message: 'The sign-in link could not be mailed.',
          extensions: { code: 'UPSTREAM_UNAVAILABLE', upstream: 'smtp' },
        },
      ]);
    }
    smtp.isRefusing = false;
    expect(codesOf(await send(email, mailing))).toEqual([]);
    expect(await world.sql('select from sign_in_links where email = $1', [email])).toHaveLength(5);
  });

  it("greets with the app's domain, or the sender's, or the one in SMTP_URL", async () => {
    const greetings = [];
    for (const at of [
      mailing,
      await world.open({ SMTP_URL: smtp.url, MAIL_FROM: 'Us <us@mail.example.org>' }),
      await world.open({ SMTP_URL: `${smtp.url}?name=relay.example.net` }),
    ]) {
      await send(newEmail(), at);
      greetings.push(smtp.mails.at(-1).greeting);
    }
    expect(greetings).toEqual(['music.example.com', 'mail.example.org', 'relay.example.net']);
  });

  // Only Linux has this address without being told to, and the mailer takes it for another machine's.
  it.skipIf(process.platform !== 'linux')('sends no password to a server without TLS, unless told to', async () => {
    const remote = await openSmtp('127.0.0.2');
    onTestFinished(remote.close);
    const careful = await world.open({ SMTP_URL: remote.url });
    expect([codesOf(await send(newEmail(), careful)), remote.passwords]).toEqual([['UPSTREAM_UNAVAILABLE'], []]);
    expect(JSON.stringify(careful.runtime.logs)).toContain('requireTLS=false');
    const told = await world.open({ SMTP_URL: `${remote.url}?requireTLS=false` });
    expect([codesOf(await send(newEmail(), told)), remote.passwords]).toEqual([[], ['p@ssword']]);
    expect(told.runtime.logs).toContainEqual(expect.objectContaining({ event: 'smtp-without-tls' }));
  });

  it.each([
    ['is slower than the request', { 'x-timeout-ms': '300' }, () => new Promise(() => {})],
    ['hangs up without accepting it', {}, async (server) => server.connections.forEach((open) => void open.close())],
  ])('honours a link that reached a server which %s', async (_name, headers, beforeAccepting) => {
    const slow = Object.assign(await openSmtp(), { beforeAccepting });
    onTestFinished(slow.close);
    const at = await world.open({ SMTP_URL: slow.url });
    expect(codesOf(await send(newEmail(), at, { ...newClient(), ...headers }))).toEqual(['UPSTREAM_UNAVAILABLE']);
    await expect.poll(() => slow.mails).toHaveLength(1);
    expect((await at.data(TRADE_LINK, { token: slow.mails[0].link.searchParams.get('token') })).token).toMatch(/^ey/);
  });

  it('says whether links are mailed', async () => {
    const answers = await Promise.all([mailing, community].map(({ data }) => data('{ mailed: signInLinksAreMailed }')));
    expect(answers).toEqual([{ mailed: true }, { mailed: false }]);
  });

  it('never logs a link in production', async () => {
    const production = await world.open({ NODE_ENV: 'production' });
    expect((await send(newEmail(), production)).errors).toMatchObject([
      { extensions: { code: 'UPSTREAM_NOT_CONFIGURED', setting: 'SMTP_URL' } },
    ]);
    expect(JSON.stringify(production.runtime.logs)).not.toContain('token=');
  });

  it('logs the link without SMTP, however quiet the log', async () => {
    const quiet = await world.open({ LOG_LEVEL: 'error' });
    await send(newEmail(), quiet);
    expect(quiet.runtime.logs).toMatchObject([
      { event: 'sign-in-link', link: expect.stringContaining(`${APP_URL}/verify?token=`) },
    ]);
  });
});

it.each([
  [{ JWT_SECRET: '' }, 'JWT_SECRET is required'],
  [{ SMTP_URL: smtp.url, APP_URL: '' }, 'APP_URL is required when SMTP_URL is set'],
  [{ ADMIN_EMAILS: 'a@example.com;b@example.com' }, 'ADMIN_EMAILS must be email addresses'],
])('does not start with bad settings: %#', async (settings, message) => {
  await expect(world.open(settings)).rejects.toThrow(message);
});

describe('a link', () => {
  it('works once, even when traded on two replicas at once', async () => {
    const token = await community.linkToken(newEmail());
    const responses = await times(8, (index) => either(index).ask(TRADE_LINK, { token }));
    expect(responses.flatMap(codesOf)).toEqual(Array(7).fill('UNAUTHENTICATED'));
  });

  it.each([
    ['4 minutes 30 seconds', []],
    ['5 minutes', ['UNAUTHENTICATED']],
  ])('after %s gives the errors %j', async (age, codes) => {
    const token = await community.linkToken(newEmail());
    await world.sql('update sign_in_links set expires_at = expires_at - $1::interval', [age]);
    expect(codesOf(await community.ask(TRADE_LINK, { token }))).toEqual(codes);
  });

  it('is stored only as a hash, and opens no account until it is used', async () => {
    const email = newEmail();
    const token = await community.linkToken(email);
    expect(await world.sql('select * from sign_in_links where email = $1', [email])).toEqual([
      { email, token_hash: hash('sha256', token, 'buffer'), expires_at: expect.any(Date) },
    ]);
    expect(await world.sql('select from people where email = $1', [email])).toEqual([]);
  });

  it('is not a token, nor a token a link', async () => {
    const { token, email } = await community.signIn();
    const authorization = `Bearer ${await community.linkToken(email)}`;
    expect(codesOf(await community.as({ authorization }).ask(ME))).toEqual(['UNAUTHENTICATED']);
    expect(codesOf(await community.ask(TRADE_LINK, { token }))).toEqual(['UNAUTHENTICATED']);
  });

  it('opens one account when several are used at once', async () => {
    const email = newEmail();
    const tokens = [];
    while (tokens.length < 4) tokens.push(await community.linkToken(email));
    await times(4, (index) => either(index).data(TRADE_LINK, { token: tokens[index] }));
    expect(await world.sql('select from people where email = $1', [email])).toHaveLength(1);
  });
});

describe('limits, on two replicas at once', () => {
  it('allow 5 sends to an address in any 15 minutes', async () => {
    const email = newEmail();
    const responses = await times(12, (index) => send(index % 3 ? email : email.toUpperCase(), either(index)));
    expect(responses.flatMap(codesOf)).toEqual(Array(7).fill('RATE_LIMITED'));

    await world.sql("update rate_limits set uses[1] = now() - interval '14 minutes'");
    const [{ message, extensions }] = (await send(email)).errors;
    expect(message).toBe('Sign-in links are limited to 5 per address in 15 minutes.');
    expect(extensions.retryAfterSeconds).toSatisfy((seconds) => seconds > 30 && seconds <= 60);

    await world.sql("update rate_limits set uses[1] = now() - interval '15 minutes'");
    expect((await times(2, () => send(email))).flatMap(codesOf)).toEqual(['RATE_LIMITED']);
  });

  it('allow 30 sends from a client, and hold back no other client', async () => {
    const client = newClient();
    const responses = await times(36, (index) => send(newEmail(), either(index), client));
    expect(responses.flatMap(codesOf)).toEqual(Array(6).fill('RATE_LIMITED'));
    expect(codesOf(await send(newEmail()))).toEqual([]);
  });
});

describe('a token', () => {
  it('is taken as a bearer, bare, or in the cookie', async () => {
    const { token, id } = await community.signIn();
    for (const headers of [
      { authorization: `bearer ${token}` },
      { authorization: token },
      { cookie: `a=b; backline_token=${token}` },
    ]) {
      expect(await replica.as(headers).data(ME)).toEqual({ me: { id } });
    }
  });

  it('lasts 30 days', async () => {
    const { ask } = await community.signIn();
    const signedInAt = Date.now();
    vi.useFakeTimers({ toFake: ['Date'], now: signedInAt + 29.9 * DAY_MS });
    onTestFinished(() => vi.useRealTimers());
    expect(codesOf(await ask(ME))).toEqual([]);
    vi.setSystemTime(signedInAt + 30.1 * DAY_MS);
    expect(codesOf(await ask(ME))).toEqual(['UNAUTHENTICATED']);
  });

  it("is refused unsigned, with another secret, or with another person's session", async () => {
    const [ada, bob] = await times(2, () => community.signIn());
    const claims = await verifyToken(ada.token, SECRETS.JWT_SECRET);
    const forgeries = [
      `${Buffer.from('{"alg":"none"}').toString('base64url')}.${ada.token.split('.')[1]}.`,
      await signToken(claims, 'another secret'),
      await signToken({ ...claims, personId: bob.id }, SECRETS.JWT_SECRET),
      await signToken({ ...claims, sessionId: 'none' }, SECRETS.JWT_SECRET),
    ];
    for (const authorization of forgeries)
      expect(codesOf(await community.as({ authorization }).ask(ME))).toEqual(['UNAUTHENTICATED']);
  });

  it('outlives a rotation of the secret for as long as the old one is kept', async () => {
    const { headers, id } = await community.signIn();
    const JWT_SECRET = 'the next secret';
    const [during, after] = await Promise.all([
      world.open({ JWT_SECRET, JWT_SECRET_PREVIOUS: SECRETS.JWT_SECRET }),
      world.open({ JWT_SECRET }),
    ]);
    expect(await during.as(headers).data(ME)).toEqual({ me: { id } });
    expect(codesOf(await after.as(headers).ask(ME))).toEqual(['UNAUTHENTICATED']);
    expect(codesOf(await after.as((await during.signIn()).headers).ask(ME))).toEqual([]);
  });

  it('does not stand in the way of signing in when it is bad', async () => {
    const { data } = community.as({ authorization: 'stale', ...newClient() });
    expect(await data(SEND_LINK, { email: newEmail() })).toEqual({ sendShortLivedToken: true });
    expect((await data(TRADE_LINK, { token: await community.linkToken(newEmail()) })).token).toMatch(/^ey/);
  });

  it('goes into a cookie only on request, which is Secure under https', async () => {
    const trade = async (at, query) => at.request(query, { token: await community.linkToken(newEmail()) });
    expect((await trade(community, TRADE_LINK)).headers['set-cookie']).toBeUndefined();
    const { headers, body } = await trade(community, WITH_COOKIE);
    expect(String(headers['set-cookie'])).toBe(
      `backline_token=${body.data.token}; Max-Age=2592000; Path=/; HttpOnly; SameSite=Strict`,
    );
    expect(String((await trade(mailing, WITH_COOKIE)).headers['set-cookie'])).toMatch(/; Secure$/);
  });
});

it('gives a new account a name and a picture that do not follow from its address', async () => {
  const email = newEmail();
  const profiles = [];
  while (profiles.length < 2) {
    const { data } = await community.signIn(email);
    profiles.push((await data('{ currentUser { name avatarURL } }')).currentUser);
    await data('mutation { deleteAccount }');
  }
  expect(profiles[0]).toEqual({
    name: expect.stringMatching(/^\w+ \w+ \d\d$/),
    avatarURL: expect.stringMatching(/^data:image\/svg/),
  });
  expect(profiles[0].avatarURL).not.toBe(profiles[1].avatarURL);
});

describe('signOut', () => {
  it('ends that token at once, on every replica, and no other', async () => {
    const phone = await community.signIn();
    const laptop = await community.signIn(phone.email);
    await replica.as(phone.headers).data(ME);
    const response = await phone.ask('mutation { signOut createPlaylist(title: "Too late") { id } }');
    expect([response.data, codesOf(response)]).toEqual([{ signOut: true, createPlaylist: null }, ['UNAUTHENTICATED']]);
    expect(codesOf(await replica.as(phone.headers).ask(ME))).toEqual(['UNAUTHENTICATED']);
    expect(await laptop.data(ME)).toEqual({ me: { id: phone.id } });
  });

  it('clears the cookie, even a stale one', async () => {
    for (const token of [(await community.signIn()).token, 'stale']) {
      const { headers } = await community.request('mutation { signOut }', {}, { cookie: `backline_token=${token}` });
      expect(String(headers['set-cookie'])).toMatch(/^backline_token=; Max-Age=0; Path=\//);
    }
  });
});

it('deleteAccount ends every token and link, and leaves no row that names the person', async () => {
  const person = await community.signIn(ADMIN_EMAIL);
  const laptop = await community.signIn(ADMIN_EMAIL);
  const token = await community.linkToken(ADMIN_EMAIL);
  const id = world.newSong();
  await person.data(
    `mutation ($id: ID!, $pin: PinInput!) {
      addPin(pin: $pin) { id }
      setLike(songId: $id, like: ADD) { id }
      addTag(songId: $id, value: "a") { id }
      addComment(songId: $id, comment: { text: "A" }) { id }
      setDescription(songId: $id, description: "A") { id }
      createRandomizedPlaylist(title: "A", about: "Rock") { id }
      setFollow(artistId: "${world.artistIds[0]}", follow: ADD) { id }
      deleteAccount
    }`,
    { id, pin: PIN },
  );
  expect(codesOf(await replica.as(laptop.headers).ask(ME))).toEqual(['UNAUTHENTICATED']);
  expect(codesOf(await community.ask(TRADE_LINK, { token }))).toEqual(['UNAUTHENTICATED']);
  const { data } = await community.entities('... on Song { likes description tags { value } comments { id } }', [
    { __typename: 'Song', id },
  ]);
  expect(data._entities).toEqual([{ likes: 0, description: null, tags: [], comments: [] }]);
  expect(await world.sql('select from playlist_entries')).toEqual([]);
  for (const { tablename } of await world.sql("select tablename from pg_tables where schemaname = 'public'")) {
    expect(await world.sql(`select * from ${tablename} t where t::text ~ $1`, [`${person.id}|${ADMIN_EMAIL}`])).toEqual(
      [],
    );
  }
});
