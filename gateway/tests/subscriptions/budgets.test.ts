import { expect, it } from 'vitest';
import { failure } from './notice-board.ts';
import { openLive, TEXT } from './support.ts';

const JOINED = 'subscription { noticed { book { pages } } }';
const [ADA, BOB] = ['192.0.2.1', '192.0.2.2'].map((address) => ({ headers: { 'x-forwarded-for': address } }));
const wait = (retryAfterSeconds) => failure('UPSTREAM_RATE_LIMITED', { retryAfterSeconds });
const tagsOf = ({ requests }) => requests.map(({ headers }) => headers['x-client-tag']);

/** With the tags that Ada's and Bob's plain queries have. */
async function openWithTags() {
  const live = await openLive({ TRUSTED_PROXIES: 'loopback' });
  for (const client of [ADA, BOB]) await live.subscribe('sse', '{ motto }', client).ended();
  const [ada, bob] = tagsOf({ requests: live.shelf.requests.splice(0) });
  expect(ada).not.toBe(bob);
  return { ...live, ada, bob };
}

it('charges a feed, and each of its joins, to a client that is on it', async () => {
  const { subscribe, settled, board, shelf, ada, bob } = await openWithTags();
  const first = subscribe('websocket', JOINED, ADA);
  await settled(1);
  const second = subscribe('websocket', JOINED, BOB);
  await settled(2);
  board.post('one');
  await second.received(1);
  first.leave();
  await settled(1);
  board.post('two');
  await second.received(2);
  expect([board.payers, tagsOf(shelf)]).toEqual([[ada], [ada, bob]]);
});

it('waits as long as it is told, and then tries again', async () => {
  const { subscribe, settled, board, ada } = await openWithTags();
  board.refusals.set(ada, wait(45));
  const [told] = await subscribe('websocket', TEXT, ADA).received(1);
  expect(told.errors[0].extensions).toMatchObject({ code: 'UPSTREAM_RATE_LIMITED', retryAfterSeconds: 45 });
  board.refusals.set(ada, wait(0.5));
  await subscribe('websocket', 'subscription { removed }', ADA).received(1);
  board.refusals.clear();
  await settled(2, 1, 'removed');
  expect([board.payers.length, board.held()]).toEqual([3, 0]);
});

it('does not make one client wait out another’s limit, nor tell it of that', async () => {
  const { subscribe, settled, board, ada, bob } = await openWithTags();
  board.refusals.set(ada, wait(45));
  const limited = subscribe('websocket', TEXT, ADA);
  await limited.received(1);
  const other = subscribe('websocket', TEXT, BOB);
  await settled(2);
  board.post('hello');
  expect(await other.received(1)).toMatchObject([{ data: { noticed: { text: 'hello' } } }]);
  expect((await limited.received(2))[1].data).toEqual({ noticed: { text: 'hello' } });
  expect(board.payers).toEqual([ada, bob]);
});

it.each([
  ['an error', { data: { _entities: [null] }, errors: [wait(45)] }],
  [
    'a warning',
    { data: { _entities: [{}] }, extensions: { warnings: [{ code: 'UPSTREAM_RATE_LIMITED', upstream: 'depot' }] } },
  ],
])('gives nobody a join that another’s limit left with %s', async (_what, throttled) => {
  const { subscribe, settled, board, shelf, ada, bob } = await openWithTags();
  shelf.rewrite = (_result, _response, { headers }) => (headers['x-client-tag'] === ada ? throttled : undefined);
  subscribe('websocket', JOINED, ADA);
  await settled(1);
  const other = subscribe('websocket', JOINED, BOB);
  await settled(2);
  for (const count of [1, 2]) {
    board.post('hello');
    expect((await other.received(count)).at(-1)).toEqual({ data: { noticed: { book: { pages: 100 } } } });
  }
  expect(tagsOf(shelf)).toEqual([ada, bob, bob]);
});
