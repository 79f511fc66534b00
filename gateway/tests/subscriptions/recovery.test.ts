import { describe, expect, it, onTestFinished } from 'vitest';
import { failure, NOTICE_BOARD_SDL, startNoticeBoard } from './notice-board.ts';
import { compose, openLive, TEXT, TRANSPORTS } from './support.ts';

const notice = (text) => ({ data: { noticed: { text } } });
const afterGap = (text) => ({ ...notice(text), extensions: { mayHaveMissedEvents: true } });

/** One subscriber on each transport. */
async function openPair(query = TEXT, environment = {}) {
  const live = await openLive(environment);
  const pair = TRANSPORTS.map((transport) => live.subscribe(transport, query));
  await live.settled(2);
  const expectBoth = async (...results) => {
    for (const subscriber of pair) expect(await subscriber.received(results.length)).toMatchObject(results);
  };
  return { ...live, pair, expectBoth };
}

async function reload({ publish, logs }, boardSdl) {
  publish(compose(boardSdl));
  await expect.poll(() => logs().some(({ event }) => event === 'supergraph-loaded')).toBe(true);
}

describe('when the subgraph fails', () => {
  it('resumes after a restart, and marks the first event since', async () => {
    const { board, settled, expectBoth, pair } = await openPair();
    await board.stop();
    await settled(2, 0);
    await board.start();
    await settled(2, 1);
    board.post('back');
    board.post('as usual');
    await expectBoth(afterGap('back'), notice('as usual'));
    expect(pair[0].results[1].extensions).toBeUndefined();
  });

  it('resumes after it has lost its storage for a while', async () => {
    const { board, settled, expectBoth } = await openPair();
    let refusals = 0;
    Object.defineProperty(board, 'refusal', { get: () => (++refusals <= 3 ? failure('STORAGE_UNAVAILABLE') : null) });
    board.emit(failure('STORAGE_UNAVAILABLE'));
    await expect.poll(() => refusals).toBeGreaterThan(3);
    await settled(2, 1);
    board.post('back');
    await expectBoth(afterGap('back'));
  });

  it('gives up a connection that has gone silent', async () => {
    const { board, settled, subscribe } = await openLive({ SUBSCRIBER_HEARTBEAT_MS: '20', SUBGRAPH_TIMEOUT_MS: '300' });
    const subscriber = subscribe('sse', TEXT);
    await settled(1);
    const [silent] = board.sockets;
    silent.pause();
    await expect.poll(() => [...board.sockets].some((socket) => socket !== silent)).toBe(true);
    silent.terminate();
    await expect.poll(() => board.post('back') && subscriber.results[0]).toEqual(afterGap('back'));
  });

  it('tells a new subscriber once that it is down, and serves it when it is up', async () => {
    const { board, settled, subscribe } = await openLive();
    await board.stop();
    const subscriber = subscribe('websocket', TEXT, { headers: { authorization: 'ada' } });
    await subscriber.received(1);
    await board.start();
    await settled(1);
    board.post('up');
    expect(await subscriber.received(2)).toMatchObject([
      {
        data: { noticed: null },
        errors: [{ path: ['noticed'], extensions: { code: 'SUBGRAPH_UNAVAILABLE', service: 'community' } }],
      },
      afterGap('up'),
    ]);
  });

  it('ends on an error that will not pass, and masks it', async () => {
    const { board, pair, settled } = await openPair();
    board.emit(new Error('password=hunter2'));
    for (const subscriber of pair) {
      expect(await subscriber.ended()).toMatchObject([{ errors: [{ message: 'Internal server error.' }] }]);
    }
    await settled(0, 0);
  });

  it("loses only another subgraph's fields when that one is down", async () => {
    const { board, shelf, expectBoth } = await openPair('subscription { noticed { text book { pages } } }');
    await shelf.stop();
    board.post('hello');
    await expectBoth({
      data: { noticed: { text: 'hello', book: { pages: null } } },
      errors: [{ path: ['noticed', 'book', 'pages'], extensions: { code: 'SUBGRAPH_UNAVAILABLE' } }],
    });
  });

  it('skips events, and says so, rather than queue without end behind a slow join', async () => {
    const { board, shelf, subscribe, settled } = await openLive();
    const subscriber = subscribe('websocket', 'subscription { noticed { text book { pages } } }');
    const witness = subscribe('websocket', TEXT);
    await settled(2, 2);
    const release = shelf.hold();
    for (let count = 1; count <= 1010; count++) {
      board.post(String(count));
      if (count % 101 === 0) await witness.received(count);
    }
    release();
    await subscriber.received(1000);
    board.post('later');
    await expect.poll(() => subscriber.results.at(-1)).toMatchObject(afterGap('later'));
    expect(subscriber.results).toHaveLength(1001);
  });
});

describe('when the supergraph changes', () => {
  it('keeps a subscription that still fits, with no gap', async () => {
    const live = await openPair();
    await reload(live, NOTICE_BOARD_SDL.replace('sign: Boolean', 'sign: Boolean, countersign: Boolean'));
    live.board.post('after');
    await live.expectBoth(notice('after'));
    expect(live.pair[0].results).toEqual([notice('after')]);
    expect(live.board.held()).toBe(1);
  });

  it('joins by the new plan', async () => {
    const live = await openPair('subscription { noticed { book { id } } }');
    await reload(live, NOTICE_BOARD_SDL.replace('book: Book', 'book: Book!'));
    await expect
      .poll(() => live.board.emit({ book: null }) && live.pair.map(({ results }) => results.at(-1)?.data))
      .toEqual([{ noticed: null }, { noticed: null }]);
  });

  it('follows a subgraph that moves, and lets go of its old socket', async () => {
    const { board, publish, subscribe, settled } = await openLive({ COMMUNITY_SUBGRAPH_URL: '' });
    const moved = await startNoticeBoard();
    onTestFinished(moved.stop);
    const subscriber = subscribe('sse', TEXT);
    await subscriber.received(1);
    publish(compose(NOTICE_BOARD_SDL, board.url));
    await settled(1);
    publish(compose(NOTICE_BOARD_SDL, moved.url));
    await expect.poll(() => [board.sockets.size, moved.held()], { timeout: 5000 }).toEqual([0, 1]);
    moved.post('moved');
    expect((await subscriber.received(2))[1]).toEqual(afterGap('moved'));
  });

  it('ends one that no longer fits, with the reason', async () => {
    const live = await openPair();
    await reload(live, NOTICE_BOARD_SDL.replace('text: String', 'words: String'));
    for (const subscriber of live.pair) {
      expect(await subscriber.ended()).toMatchObject([{ errors: [{ message: expect.stringContaining('"text"') }] }]);
    }
    await live.settled(0, 0);
  });
});

describe('when the gateway stops', () => {
  it('sends clients away so that they come back to the next one', async () => {
    const { stop, start, settled, board, expectBoth, pair } = await openPair();
    await stop();
    await expect.poll(() => board.sockets.size).toBe(0);
    await start();
    await settled(2);
    board.post('again');
    await expectBoth(notice('again'));
    expect(pair.map(({ isEnded }) => isEnded)).toEqual([false, false]);
  });

  it('answers a mutation that is under way first, so that the client does not send it twice', async () => {
    const { stop, board, socket } = await openLive();
    const [arrived, released] = [Promise.withResolvers(), Promise.withResolvers()];
    board.sign = () => {
      arrived.resolve();
      return released.promise;
    };
    const { say, messages, closed } = await socket();
    say({ type: 'connection_init' }, { type: 'subscribe', id: '1', payload: { query: 'mutation { sign }' } });
    await arrived.promise;
    const stopped = stop();
    released.resolve(true);
    expect(await closed).toBe(1001);
    expect(messages.slice(1)).toEqual([
      { id: '1', type: 'next', payload: { data: { sign: true } } },
      { id: '1', type: 'complete' },
    ]);
    await stopped;
  });

  it('does not wait for a client that has stopped reading', async () => {
    const { stop, socket, metric } = await openLive();
    (await socket()).socket.pause();
    await stop();
    expect(await metric('live_connections')).toBe(0);
  });
});
