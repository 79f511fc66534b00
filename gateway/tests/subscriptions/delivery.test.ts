import { describe, expect, it } from 'vitest';
import { readHints } from '../../src/subscriptions/hints.ts';
import { failure, NOTICE_BOARD_SDL } from './notice-board.ts';
import { openLive, TEXT, TRANSPORTS } from './support.ts';

const JOINED = 'subscription { noticed { text book { title } } }';
const REMOVED = 'subscription { removed }';
const as = (authorization) => ({ headers: { authorization } });

describe.each(TRANSPORTS)('over %s', (transport) => {
  it('joins each event across subgraphs, and keeps their order when a join is slow', async () => {
    const { subscribe, settled, board, shelf } = await openLive();
    const subscriber = subscribe(transport, JOINED);
    await settled(1);
    const release = shelf.hold();
    board.post('slow\n\nand "odd" ♪');
    board.emit({ text: 'quick', book: null });
    await expect.poll(() => shelf.requests).toHaveLength(1);
    release();
    expect(await subscriber.received(2)).toEqual([
      { data: { noticed: { text: 'slow\n\nand "odd" ♪', book: { title: 'One' } } } },
      { data: { noticed: { text: 'quick', book: null } } },
    ]);
  });

  it('answers queries and mutations too', async () => {
    const { subscribe } = await openLive();
    expect(await subscribe(transport, '{ me hello }', as('ada')).ended()).toEqual([
      { data: { me: 'ada', hello: 'Hello reader' } },
    ]);
    expect(await subscribe(transport, 'mutation { sign }').ended()).toEqual([{ data: { sign: true } }]);
  });

  it("ends with the subgraph's refusal, at the client's own field", async () => {
    const { subscribe, board, settled } = await openLive();
    board.refusal = failure('NOT_FOUND');
    expect(await subscribe(transport, 'subscription { mine: noticed { text } }').ended()).toMatchObject([
      { data: { mine: null }, errors: [{ path: ['mine'], extensions: { code: 'NOT_FOUND' } }] },
    ]);
    await settled(0, 0);
  });

  it('completes when the subgraph does', async () => {
    const { subscribe, board, settled } = await openLive();
    const subscriber = subscribe(transport, TEXT);
    await settled(1);
    board.post('last');
    board.emit(null);
    expect(await subscriber.ended()).toEqual([{ data: { noticed: { text: 'last' } } }]);
  });

  it('leaves nothing behind once its clients have gone', async () => {
    const { subscribe, settled, metric } = await openLive();
    const [first, second] = [subscribe(transport, TEXT), subscribe(transport, TEXT)];
    await settled(2);
    first.leave();
    await settled(1);
    second.leave();
    await settled(0, 0);
    await expect.poll(() => Promise.all([metric('feeds'), metric('live_connections')])).toEqual([0, 0]);
  });
});

describe('sharing', () => {
  it('serves everyone from one subscription and one fetch, signed in or not, when no field is private', async () => {
    const { subscribe, settled, board, shelf } = await openLive({ MERGE_FETCHES: '0', FETCH_CACHE_MB: '0' });
    const subscribers = TRANSPORTS.flatMap((transport) =>
      [{}, as('ada'), as('bob')].map((options) => subscribe(transport, JOINED, options)),
    );
    await settled(6, 1);
    board.post('hello');
    for (const subscriber of subscribers) {
      expect(await subscriber.received(1)).toEqual([{ data: { noticed: { text: 'hello', book: { title: 'One' } } } }]);
    }
    expect(shelf.requests).toHaveLength(1);
    expect(board.sockets.size).toBe(1);
  });

  it('keeps apart operations whose variables differ', async () => {
    const { subscribe, settled, board } = await openLive();
    const query = 'subscription ($topic: String) { noticed(topic: $topic) { text } }';
    const [news, sport] = ['news', 'sport'].map((topic) => subscribe('sse', { query, variables: { topic } }));
    await settled(2, 1, 'news');
    await settled(2, 1, 'sport');
    board.emit({ text: 'a goal' }, 'sport');
    board.emit({ text: 'a vote' }, 'news');
    expect(await news.received(1)).toEqual([{ data: { noticed: { text: 'a vote' } } }]);
    expect(await sport.received(1)).toEqual([{ data: { noticed: { text: 'a goal' } } }]);
  });

  it('gives each viewer their own private fields, and joins equal events once', async () => {
    const { subscribe, settled, board, shelf } = await openLive({ MERGE_FETCHES: '0', FETCH_CACHE_MB: '0' });
    const query = 'subscription { noticed { book { title ...Mine } } } fragment Mine on Book { alias: isMine }';
    const subscribers = [{}, {}, as('ada'), as('bob'), as('owner'), as('owner')].map((options) =>
      subscribe('websocket', query, options),
    );
    await settled(6, 4);
    const release = shelf.hold();
    board.post('hello');
    await expect.poll(() => shelf.requests).toHaveLength(3);
    release();
    const books = await Promise.all(subscribers.map(async (each) => (await each.received(1))[0].data.noticed.book));
    expect(books).toEqual([false, false, false, false, true, true].map((alias) => ({ title: 'One', alias })));
    expect(shelf.requests).toHaveLength(3);
    expect(shelf.requests.filter(({ headers }) => headers.authorization)).toEqual([]);
  });

  it('keeps private a field that only a later step of the join reaches', async () => {
    const { subscribe, settled, board } = await openLive();
    const query = 'subscription { noticed { book { author { books(limit: 1) { reader } } } } }';
    const subscribers = [as('ada'), as('bob'), {}].map((options) => subscribe('sse', query, options));
    await settled(3, 3);
    board.post('hello');
    const results = await Promise.all(subscribers.map((each) => each.received(1)));
    expect(results.map(([{ data }]) => data.noticed.book.author.books[0].reader)).toEqual(['ada', 'bob', null]);
  });

  it('starts a late subscriber with the latest value of a state, but with no past event, bare or not', async () => {
    const { subscribe, settled, board } = await openLive();
    const early = [subscribe('sse', 'subscription { count }'), subscribe('sse', TEXT), subscribe('sse', REMOVED)];
    await early[0].received(1);
    await settled(3);
    await settled(3, 1, 'removed');
    board.emit('old', 'removed');
    board.emit(7, 'count');
    board.post('old');
    await Promise.all([early[0].received(2), early[1].received(1), early[2].received(1)]);

    const late = [
      subscribe('websocket', 'subscription { count }'),
      subscribe('websocket', TEXT),
      subscribe('websocket', REMOVED),
    ];
    await settled(6);
    board.emit('new', 'removed');
    expect(await late[2].received(1)).toEqual([{ data: { removed: 'new' } }]);
    board.post('new');
    expect(await late[0].received(1)).toEqual([{ data: { count: 7 } }]);
    expect(await late[1].received(1)).toEqual([{ data: { noticed: { text: 'new' } } }]);
  });

  it.each([
    ['{ post { title } }', false],
    ['{ post { author { ... on Person { email } } } }', true],
    ['{ post { drafts { title } } }', true],
    ['{ post { attachment { ... on Draft { title } } } }', true],
  ])('reads from the hints that %s is private: %s', (operation, isPrivate) => {
    const sdl = `interface Person { email: String }
      extend type User implements Person { email: String @cacheControl(maxAge: 0, scope: PRIVATE) }
      type Draft @cacheControl(scope: PRIVATE) { title: String }
      type Post @cacheControl(scope: PUBLIC) { title: String, drafts: [Draft!]!, author: Person, attachment: File }`;
    expect(readHints(sdl).isPrivate(operation)).toBe(isPrivate);
  });

  it('shares nothing between viewers of a subgraph that has no hints', async () => {
    const { subscribe, settled } = await openLive({
      boardSdl: NOTICE_BOARD_SDL.replaceAll(/@cacheControl\(scope: PRIVATE\)/g, ''),
    });
    for (const options of [{}, {}, as('ada'), as('bob')]) subscribe('sse', TEXT, options);
    await settled(4, 3);
  });
});

describe('credentials', () => {
  const me = async ({ subscribe }, options) => (await subscribe('websocket', '{ me }', options).ended())[0].data.me;

  it('come from the header, the connection parameters or the cookie', async () => {
    const live = await openLive();
    const origin = new URL(live.url).origin;
    expect(await me(live, as('header'))).toBe('header');
    expect(await me(live, { ...as('header'), connectionParams: { Authorization: 'parameter' } })).toBe('parameter');
    expect(await me(live, { connectionParams: { headers: { authorization: 'nested' } } })).toBe('nested');
    expect(await me(live, { headers: { cookie: 'token=1', origin } })).toBe('token=1');
    expect(await me(live, { connectionParams: { authorization: 'a\r\nx-client-address: 1' } })).toBe('unreadable');
  });

  it("are not lent to another site's page", async () => {
    const headers = { cookie: 'token=1', origin: 'https://elsewhere.example' };
    await expect((await openLive()).socket({ headers })).rejects.toThrow('403');
    expect(await me(await openLive({ CORS_ORIGINS: '*' }), { headers })).toBeNull();
  });
});
