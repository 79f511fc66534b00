import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { listen } from '@backline/service';
import { findProgram, lacks, startIssuer } from '@backline/service/testing';
import { createRemoteJWKSet, decodeJwt, jwtVerify } from 'jose';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { openOutsideTeam } from './rover/outside-team.ts';
import { signIn } from './support/sign-in.ts';
import { openStack } from './support/stack.ts';

const SHOP = 'query Shop { artists(name: "Blink-182", limit: 1) { merch { name priceCents } } }';
const codesOf = ({ errors = [] }) => errors.map(({ extensions }) => extensions.code);

describe.skipIf(lacks('curl', findProgram('curl') !== undefined, 'curl is not on PATH'))('an outside team', () => {
  let [stack, team, issuer, adminKey, teamKey] = [];

  beforeAll(async () => {
    issuer = await startIssuer();
    const environment = { ...issuer.environment, ADMIN_EMAILS: 'admin@example.com' };
    stack = await openStack({ registry: true, only: ['catalog', 'community'], environment });
    team = await openOutsideTeam(stack);
    adminKey = stack.registry.adminKey;
  });
  afterAll(async () => {
    team?.remove();
    await Promise.all([stack?.close(), issuer?.stop()]);
  });

  async function succeeds(running) {
    const { code, output } = await running;
    expect(code, output).toBe(0);
    return output;
  }
  const keyIn = (output) => /^service:\S+$/m.exec(output)[0];
  const productFields = async () =>
    (await stack.query('{ __type(name: "Product") { fields { name } } }')).data.__type?.fields.map(({ name }) => name);

  /** Sends a query over and over until it is stopped, and then gives the first responses that had an error. */
  function keepAsking(query, name) {
    const [failures, asking] = [[], { count: 0, isOn: true }];
    const ended = (async () => {
      for (; asking.isOn; asking.count++) {
        const response = await stack.query(query, {}, { 'apollographql-client-name': name });
        if (response.errors && failures.length < 3) failures.push(response);
        await new Promise((resolve) => setTimeout(resolve, 10));
      }
    })();
    const stop = async () => {
      asking.isOn = false;
      await ended;
      return { failures, wasBusy: asking.count > 10 };
    };
    onTestFinished(stop);
    return stop;
  }

  it('follows the manual from its first publish to its removal, and no request fails', async () => {
    await team.serve();
    const stopListening = keepAsking('{ songs(name: "Sun", limit: 3) { name likes } }', 'player');
    teamKey = keyIn(await succeeds(team.follow('Get a key', adminKey)));

    await succeeds(team.follow('Publish', teamKey));
    await expect.poll(productFields).toContain('weightGrams');
    expect(await succeeds(team.follow('Query', teamKey))).toContain('{"name":"Tour shirt","priceCents":3000}');
    const stopShopping = keepAsking(SHOP, 'shop-app');

    await expect
      .poll(() => team.follow('Check a change', teamKey), { interval: 2000, timeout: 60_000 })
      .toMatchObject({ code: 1, output: expect.stringMatching(/priceCents.*used by shop-app.*Shop/s) });

    expect(await succeeds(team.follow('Remove an unused field', teamKey))).toContain('Nothing used it');
    await expect.poll(productFields).not.toContain('weightGrams');
    await succeeds(team.follow('Roll back', teamKey));
    await expect.poll(productFields).toContain('weightGrams');

    const refused = await team.follow('Delete', teamKey);
    expect(refused).toMatchObject({ code: 1, output: expect.stringContaining('used by shop-app') });
    const approve = `${/backline approve \S+/.exec(refused.output)[0]} --reason 'The shop has closed'`;
    expect((await team.run(approve, teamKey)).code).toBe(1);
    expect(await stopShopping()).toEqual({ failures: [], wasBusy: true });
    await succeeds(team.run(approve, adminKey));
    await succeeds(team.follow('Delete', teamKey));
    await expect.poll(productFields).toBeUndefined();
    expect(await stopListening()).toEqual({ failures: [], wasBusy: true });
  }, 240_000);

  it('learns who is asking by each way of signing in, from a token that opens nothing else', async () => {
    await team.serve();
    const received = [];
    const tap = createServer(async (request, response) => {
      received.push(request.headers);
      const headers = { 'content-type': 'application/json', 'backline-token': request.headers['backline-token'] ?? '' };
      const answer = await fetch(team.url, { method: 'POST', headers, body: await text(request) });
      response.writeHead(answer.status, { 'content-type': 'application/json' }).end(await answer.text());
    });
    const url = await listen(tap, 0, '127.0.0.1');
    onTestFinished(() => void tap.close().closeAllConnections());
    const created = await succeeds(
      team.run(
        `rover subgraph publish backline@current --name merch --schema schema.graphql --routing-url ${url}/graphql
         backline keys create --role client --name partner --scopes write`,
        adminKey,
      ),
    );
    const clientKey = created
      .trim()
      .split('\n')
      .findLast((line) => /^\S{30,}$/.test(line));
    await expect
      .poll(() => stack.query('{ cart { id } }', {}, { 'x-api-key': clientKey }))
      .toEqual({ data: { cart: [] } });

    const issued = await issuer.tokenFor({ sub: 'from-the-issuer', scope: 'admin' });
    const listener = await signIn(stack);
    const ways = [listener.headers, { authorization: `Bearer ${issued}` }, { 'x-api-key': clientKey }];
    for (const [index, headers] of ways.entries()) {
      const add = `mutation { addToCart(productId: "${index}:shirt") { id } }`;
      expect(await stack.query(add, {}, headers)).toEqual({ data: { addToCart: [{ id: `${index}:shirt` }] } });
      const response = await stack.query('{ cart { id } openCartCount }', {}, headers);
      expect([response.data, codesOf(response)]).toEqual([
        { cart: [{ id: `${index}:shirt` }], openCartCount: null },
        ['FORBIDDEN'],
      ]);
    }
    const admin = await signIn(stack, 'admin@example.com');
    expect(await stack.query('{ openCartCount }', {}, admin.headers)).toEqual({ data: { openCartCount: 3 } });

    const calls = received.length;
    expect(codesOf(await stack.query('{ cart { id } }'))).toEqual(['UNAUTHENTICATED']);
    expect(codesOf(await stack.query('{ cart { id } }', {}, { 'x-api-key': `${clientKey}x` }))).toEqual([
      'UNAUTHENTICATED',
    ]);
    expect(received).toHaveLength(calls);
    await stack.query(SHOP, {}, listener.headers);
    expect(decodeJwt(received.at(-1)['backline-token']).sub).toBeUndefined();

    const { SUBGRAPH_SECRET } = stack.environment;
    for (const secret of [SUBGRAPH_SECRET, listener.token, issued, clientKey]) {
      expect(JSON.stringify(received)).not.toContain(secret);
    }
    const token = received.map((headers) => headers['backline-token']).find((it) => decodeJwt(it).sub === listener.id);
    const keys = createRemoteJWKSet(new URL('/.well-known/jwks.json', stack.origin));
    await expect(jwtVerify(token, keys, { audience: 'community' })).rejects.toThrow('aud');
    const replay = { 'content-type': 'application/json', 'backline-token': token, authorization: `Bearer ${token}` };
    for (const name of ['catalog', 'community']) {
      const body = JSON.stringify({ query: '{ __typename }' });
      expect((await fetch(stack.subgraphUrls[name], { method: 'POST', headers: replay, body })).status).toBe(401);
    }
    expect(codesOf(await stack.query('{ cart { id } }', {}, replay))).toEqual(['UNAUTHENTICATED']);
  }, 120_000);

  it('is served through an outage of the registry, also by a gateway that restarts in it', async () => {
    await team.serve();
    await succeeds(team.follow('Publish', adminKey));
    await expect.poll(async () => codesOf(await stack.query(SHOP))).toEqual([]);
    await stack.stop('registry');
    await stack.stop('gateway');
    await stack.start('gateway');
    expect((await stack.query(SHOP)).data.artists[0].merch).toHaveLength(2);
  });
});
