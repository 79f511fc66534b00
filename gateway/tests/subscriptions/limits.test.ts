import { hash } from 'node:crypto';
import { once } from 'node:events';
import { request } from 'node:http';
import { describe, expect, it } from 'vitest';
import { openLive, TEXT, TRANSPORTS } from './support.ts';

const INIT = { type: 'connection_init' };
const subscribing = (id, query = TEXT) => ({ type: 'subscribe', id, payload: { query } });
const refusalOf = async (subscriber) => (await subscriber.ended())[0].errors[0].extensions;

const post = (url, body, accept = 'text/event-stream') =>
  fetch(url, { method: 'POST', headers: { accept, 'content-type': 'application/json' }, body: JSON.stringify(body) });

describe.each(TRANSPORTS)('over %s', (transport) => {
  it('holds the limits of HTTP, before any subgraph is asked', async () => {
    const { subscribe, board } = await openLive({ MAX_DEPTH: '6', MAX_ALIASES: '1', MAX_TOKENS: '60' });
    const refusal = (fields) => refusalOf(subscribe(transport, `subscription { noticed { ${fields} } }`));
    const costly = 'book { author { books(limit: 200) { author { books(limit: 200) { id } } } } }';
    expect(await refusal('a: text b: text')).toMatchObject({ code: 'QUERY_TOO_COMPLEX', limit: 'MAX_ALIASES' });
    expect(await refusal(costly)).toMatchObject({ limit: 'MAX_DEPTH' });
    expect(await refusal('text '.repeat(60))).toMatchObject({ limit: 'MAX_TOKENS' });
    expect(await refusal('nothing')).toMatchObject({ code: 'GRAPHQL_VALIDATION_FAILED' });
    const lenient = await openLive();
    expect(await refusalOf(lenient.subscribe(transport, `subscription { noticed { ${costly} } }`))).toMatchObject({
      limit: 'MAX_COST',
    });
    expect(board.sockets.size + lenient.board.sockets.size).toBe(0);
  });

  it('holds the safelist, by text and by hash', async () => {
    const sha256Hash = hash('sha256', TEXT);
    const operations = [{ id: sha256Hash, body: TEXT }];
    const { subscribe, settled } = await openLive({
      safelist: { format: 'apollo-persisted-query-manifest', version: 1, operations },
    });
    for (const query of ['subscription { count }', '{ hello }']) {
      expect(await refusalOf(subscribe(transport, query))).toMatchObject({ code: 'PERSISTED_QUERY_NOT_IN_LIST' });
    }
    subscribe(transport, TEXT);
    subscribe(transport, { query: '', extensions: { persistedQuery: { version: 1, sha256Hash } } });
    await settled(2, 1);
  });

  it('drops a subscriber that stops reading, and nobody else', async () => {
    const live = await openLive({ SUBSCRIBER_BUFFER_BYTES: '65536' });
    const reader = live.subscribe(transport, TEXT);
    if (transport === 'websocket') {
      const { socket, say } = await live.socket();
      say(INIT, subscribing('1'));
      socket.pause();
    } else {
      const headers = { accept: 'text/event-stream', 'content-type': 'application/json' };
      const [response] = await once(
        request(live.url, { method: 'POST', headers }).end(JSON.stringify({ query: TEXT })),
        'response',
      );
      response.on('error', () => {});
    }
    await live.settled(2);

    // The operating system's buffers fill first, and their size varies.
    let posted = 0;
    while ((await live.metric('subscribers')) === 2 && posted < 500) {
      live.board.post('x'.repeat(200_000));
      await reader.received(++posted);
    }
    await live.settled(1);
    expect(await live.metric('slow_subscribers_total')).toBe(1);
    live.board.post('still here');
    expect((await reader.received(posted + 1)).at(-1)).toEqual({ data: { noticed: { text: 'still here' } } });
  });
});

describe('the rate limit', () => {
  it('counts every operation, whichever way it comes', async () => {
    const { subscribe, settled, url } = await openLive({ RATE_LIMIT_PER_MINUTE: '3' });
    await post(url, { query: '{ hello }' }, 'application/json');
    for (const transport of TRANSPORTS) subscribe(transport, TEXT);
    await settled(2);
    expect(await refusalOf(subscribe('websocket', TEXT))).toMatchObject({ code: 'RATE_LIMITED', value: 4 });
    expect((await post(url, { query: TEXT })).status).toBe(429);
  });
});

describe('what one address may hold open', () => {
  it('is bounded, counts a large subscription as several, and is given back', async () => {
    const { subscribe, settled, socket, url } = await openLive({ MAX_SUBSCRIPTIONS_PER_ADDRESS: '3' });
    const large = await post(url, { query: `${TEXT} # ${'x'.repeat(7000)}` });
    expect(large.status).toBe(429);
    expect((await large.json()).errors[0].extensions.limit).toBe('MAX_SUBSCRIPTIONS_PER_ADDRESS');

    subscribe('websocket', TEXT);
    const last = subscribe('sse', TEXT);
    await settled(2);
    await expect(socket()).rejects.toThrow('429');
    last.leave();
    await settled(1);
    subscribe('sse', TEXT);
    await settled(2);
  });

  it('is bounded for all addresses together', async () => {
    const { socket, url } = await openLive({ MAX_SUBSCRIPTIONS: '1' });
    await socket();
    expect((await post(url, { query: TEXT })).status).toBe(503);
  });
});

describe('a WebSocket', () => {
  const NESTED = JSON.parse('['.repeat(600) + ']'.repeat(600));

  it.each([
    ['is not the protocol', [{ type: 'hello' }], 4400],
    ['subscribes before it is initialised', [subscribing('1')], 4401],
    ['says nothing', [], 4408],
    ['uses an id twice', [INIT, subscribing('1'), subscribing('1')], 4409],
    ['uses a huge id', [INIT, subscribing('1'.repeat(300))], 4400],
    ['sends JSON that is nested too deep', [INIT, { type: 'ping', payload: { deep: NESTED } }], 4400],
    ['initialises twice', [INIT, INIT], 4429],
    ['sends far too much', [INIT, subscribing('1', 'x'.repeat(3000))], 1009],
  ])('is closed when it %s', async (_what, messages, code) => {
    const { socket, settled } = await openLive({
      REQUEST_TIMEOUT_MS: code === 4408 ? '300' : '',
      MAX_BODY_BYTES: '1000',
    });
    const { say, closed } = await socket();
    say(...messages);
    expect(await closed).toBe(code);
    await settled(0, 0);
  });

  it('is told which limit a message is over, and stays open', async () => {
    const { say, messages } = await (await openLive({ MAX_BODY_BYTES: '1000' })).socket();
    say(INIT, subscribing('1', `${TEXT} # ${'x'.repeat(1000)}`));
    await expect.poll(() => messages[1]?.payload).toMatchObject([{ extensions: { limit: 'MAX_BODY_BYTES' } }]);
    say({ type: 'ping' });
    await expect.poll(() => messages[2]).toEqual({ type: 'pong' });
  });

  it('may name a document with no `query` at all', async () => {
    const { say, messages } = await (await openLive()).socket();
    say(INIT, { type: 'subscribe', id: '1', payload: { doc_id: 'unknown' } });
    await expect.poll(() => messages[1]?.payload[0].extensions.code).toMatch(/^PERSISTED_QUERY_NOT/);
  });

  it('may stop a subscription before it has begun, and give its id to another', async () => {
    const { socket, settled, board } = await openLive();
    const { say, messages } = await socket();
    say(INIT, subscribing('1', 'subscription { count }'), { type: 'complete', id: '1' }, subscribing('1'));
    await settled(1);
    board.post('hello');
    await expect
      .poll(() => messages.at(-1))
      .toEqual({ id: '1', type: 'next', payload: { data: { noticed: { text: 'hello' } } } });
    expect(board.held('count')).toBe(0);
  });

  it('is refused with the old subprotocol', async () => {
    await expect((await openLive()).socket({}, 'graphql-ws')).rejects.toThrow('400');
  });

  it('is dropped when it stops answering pings', async () => {
    const { socket, settled } = await openLive({ SUBSCRIBER_HEARTBEAT_MS: '50' });
    const { say, closed } = await socket({ autoPong: false });
    say(INIT, subscribing('1'));
    expect(await closed).toBe(1006);
    await settled(0, 0);
  });
});

describe('a POST that accepts an event stream', () => {
  it.each([
    [[], 'cannot be batched'],
    [{ query: 1 }, 'must be a string'],
    [{ query: TEXT, variables: 'none' }, 'must be an object'],
  ])('is refused for the body %j', async (body, reason) => {
    const response = await post((await openLive()).url, body);
    expect(response.status).toBe(400);
    expect((await response.json()).errors[0]).toMatchObject({
      message: expect.stringContaining(reason),
    });
  });

  it('gets JSON for a query if it accepts that too', async () => {
    const response = await post((await openLive()).url, { query: '{ hello }' }, 'application/json, text/event-stream');
    expect(await response.json()).toEqual({ data: { hello: 'Hello reader' } });
  });

  it('is sent comments while there is no news', async () => {
    const response = await post((await openLive({ SUBSCRIBER_HEARTBEAT_MS: '10' })).url, { query: TEXT });
    let text = '';
    for await (const chunk of response.body.pipeThrough(new TextDecoderStream())) {
      text += chunk;
      if (text.length >= 9) break;
    }
    expect(text).toMatch(/^(:\n\n){3,}$/);
  });
});
