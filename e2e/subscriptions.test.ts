import { createClient } from 'graphql-ws';
import { afterAll, afterEach, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { readMetric, subscribe } from './support/live.ts';
import { queryAt } from './support/query.ts';
import { startReplica } from './support/replica.ts';
import { signIn } from './support/sign-in.ts';
import { openStack } from './support/stack.ts';

const COMMENTS = 'subscription ($id: ID!) { commentAdded(songId: $id) { text } }';
const PRIVATE = 'subscription ($id: ID!) { commentAdded(songId: $id) { user { email } song { name isLiked } } }';
const ADD_COMMENT = 'mutation ($id: ID!, $text: String!) { addComment(songId: $id, comment: { text: $text }) { id } }';

let stack;
let ada;
let id;
const leavers = [];

beforeAll(async () => {
  stack = await openStack({ only: ['catalog', 'content', 'community'], environment: { METRICS_PORT: '0' } });
  id = String(stack.simulator.data.songNamed('Here Comes the Sun').id);
  ada = await signIn(stack);
});
afterAll(() => stack?.close());
afterEach(async () => {
  await Promise.all(leavers.splice(0).map((leave) => leave()));
  await settled(0, 0);
});

/** The list that its results are added to. */
function follow(transport, query, options = {}) {
  const results = [];
  const onResult = (result) => results.push(result);
  leavers.push(subscribe({ url: stack.url, transport, query, variables: { id }, onResult, ...options }));
  return results;
}

async function settled(subscribers, atCommunity) {
  const { gateway, community } = stack.metricsUrls;
  const counts = () =>
    Promise.all([
      readMetric(gateway, 'backline_gateway_subscribers'),
      readMetric(community, 'backline_community_subscriptions'),
    ]);
  await expect.poll(counts).toEqual([subscribers, atCommunity]);
}

async function comment(text, query = stack.query) {
  expect(await query(ADD_COMMENT, { id, text }, ada.headers)).toEqual({ data: { addComment: { id } } });
}

/** Comments until each list has one, as a subscription may still be on its way back. */
async function expectToReach(lists, text, query = stack.query) {
  const reached = async () => {
    await query(ADD_COMMENT, { id, text }, ada.headers);
    return lists.map((results) => results.some(({ data }) => data?.commentAdded?.text === text));
  };
  await expect.poll(reached, { interval: 200 }).toEqual(lists.map(() => true));
  expect(lists.flat().filter(({ errors }) => errors)).toEqual([]);
}

describe.each(['websocket', 'sse'])('over %s', (transport) => {
  it('joins a comment to its song, artist and lyrics', async () => {
    const results = follow(
      transport,
      'subscription ($id: ID!) { commentAdded(songId: $id) { text user { id } song { name artist { name } lyrics } } }',
    );
    await settled(1, 1);
    await comment('Lovely');
    const song = { name: 'Here Comes the Sun', artist: { name: 'The Beatles' }, lyrics: expect.any(String) };
    await expect
      .poll(() => results)
      .toEqual([{ data: { commentAdded: { text: 'Lovely', user: { id: ada.id }, song } } }]);
  });

  it('announces a pin', async () => {
    const results = follow(transport, 'subscription { pinAdded { title song { name } } }');
    await settled(1, 1);
    const pin = { title: 'Sunrise', link: 'https://example.com/', image: 'https://example.com/sun.png', songId: id };
    await stack.query('mutation ($pin: PinInput!) { addPin(pin: $pin) { id } }', { pin }, ada.headers);
    await expect
      .poll(() => results)
      .toEqual([{ data: { pinAdded: { title: 'Sunrise', song: { name: 'Here Comes the Sun' } } } }]);
  });

  it('refuses a song that does not exist', async () => {
    const results = follow(transport, COMMENTS, { variables: { id: '1' } });
    await expect
      .poll(() => results)
      .toMatchObject([{ errors: [{ path: ['commentAdded'], extensions: { code: 'NOT_FOUND' } }] }]);
  });
});

it('counts listens, and starts everyone with the count so far', async () => {
  const query = 'subscription ($id: ID!) { listens(songId: $id) }';
  const early = follow('sse', query);
  await expect.poll(() => early).toHaveLength(1);
  await stack.query('mutation ($id: ID!) { recordListen(songId: $id) { id } }', { id });
  await expect.poll(() => early).toEqual([{ data: { listens: 0 } }, { data: { listens: 1 } }]);
  const late = follow('websocket', query);
  await expect.poll(() => late).toEqual([{ data: { listens: 1 } }]);
});

it('shares one subscription among viewers who select nothing private', async () => {
  const bob = await signIn(stack);
  const lists = [ada.headers, bob.headers, undefined].map((headers) => follow('websocket', COMMENTS, { headers }));
  await settled(3, 1);
  await expectToReach(lists, 'For all');
});

it("keeps isLiked and email each viewer's own, however the token came", async () => {
  const bob = await signIn(stack);
  await stack.query('mutation ($id: ID!) { setLike(songId: $id, like: ADD) { id } }', { id }, ada.headers);
  const lists = [
    follow('sse', PRIVATE, { headers: ada.headers }),
    follow('websocket', PRIVATE, { connectionParams: { authorization: ada.token } }),
    follow('websocket', PRIVATE, { headers: { cookie: `backline_token=${ada.token}`, origin: stack.origin } }),
    follow('websocket', PRIVATE, { headers: bob.headers }),
    follow('sse', PRIVATE, { headers: { cookie: `backline_token=${ada.token}`, origin: 'https://elsewhere.example' } }),
  ];
  await settled(5, 5);
  await comment('Mine');
  const seen = ([result]) => result && [result.data.commentAdded.user.email, result.data.commentAdded.song.isLiked];
  await expect.poll(() => lists.map(seen)).toEqual([...Array(3).fill([ada.email, true]), [null, false], [null, null]]);
});

it.each(['signOut', 'deleteAccount'])('ends a token on an open subscription at %s', async (mutation) => {
  const { headers } = await signIn(stack);
  const query = 'subscription ($id: ID!) { commentAdded(songId: $id) { text song { isLiked } } }';
  const results = follow('websocket', query, { connectionParams: headers });
  await settled(1, 1);
  await comment('Before');
  await expect.poll(() => results).toHaveLength(1);
  await stack.query(`mutation { ${mutation} }`, {}, headers);
  await comment('After');
  await expect
    .poll(() => results)
    .toMatchObject([
      { data: { commentAdded: { text: 'Before', song: { isLiked: false } } } },
      {
        data: { commentAdded: { text: 'After', song: { isLiked: null } } },
        errors: [{ extensions: { code: 'UNAUTHENTICATED' } }],
      },
    ]);
});

it('reaches every gateway, whichever community took the write', async () => {
  const community = await startReplica(stack, 'community');
  const gateway = await startReplica(stack, 'gateway', { COMMUNITY_SUBGRAPH_URL: community.url });
  try {
    const lists = [stack.url, gateway.url].map((url) => follow('websocket', COMMENTS, { url }));
    await expectToReach(lists, 'Through the first');
    await expectToReach(lists, 'Through the second', queryAt(gateway.url));
    await leavers.pop()();
  } finally {
    await Promise.all([gateway.close(), community.close()]);
  }
});

it('resumes when community or PostgreSQL has been killed', async () => {
  const lists = ['websocket', 'sse'].map((transport) => follow(transport, COMMENTS));
  await settled(2, 1);
  for (const part of ['community', 'postgres']) {
    await stack.stop(part, 'SIGKILL');
    await stack.start(part);
    await expectToReach(lists, `After ${part}`);
  }
});

it('lets one socket spend only its own share of an upstream budget', async () => {
  const environment = { TRUSTED_PROXIES: 'loopback' };
  const site = await openStack({ only: ['catalog', 'community'], defaultLimits: true, environment });
  onTestFinished(() => site.close());
  const socket = createClient({ url: site.url.replace('http', 'ws'), retryAttempts: 0 });
  onTestFinished(() => socket.dispose());
  const codes = [];
  // One at a time, or they would share a call.
  for (let number = 1; number <= 26; number++) {
    const { value } = await socket.iterate({ query: `subscription { listens(songId: "${9000 + number}") }` }).next();
    codes.push(value.errors[0].extensions.code);
  }
  expect(new Set(codes)).toEqual(new Set(['NOT_FOUND', 'UPSTREAM_RATE_LIMITED']));
  const search = '{ artists(name: "The Beatles", limit: 1) { name } }';
  expect(await site.query(search, {}, { 'x-forwarded-for': '192.0.2.1' })).toEqual({
    data: { artists: [{ name: 'The Beatles' }] },
  });
}, 120_000);
