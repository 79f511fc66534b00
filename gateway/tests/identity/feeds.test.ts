import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { skipAhead } from '../support/library-graph.ts';
import { as, openShop, withKey } from './support.ts';

const SOON = { timeout: 5000 };
const subscribers = async ({ metrics }) =>
  (await metrics.registry.getSingleMetric('backline_gateway_subscribers').get()).values[0].value;

test('each principal has its own protected events, at a subgraph that reads only its connection', async () => {
  const { subscribe, shop } = await openShop({ keys: [{ name: 'app' }] });
  const clients = [{ ...as('ada'), ...withKey('app') }, { ...as('bob'), ...withKey('app') }, withKey('app'), {}];
  const lists = clients.map((client) => subscribe('orders', client));
  await expect.poll(shop.held).toBe(3);
  shop.sell('Hat');
  await expect
    .poll(() => lists)
    .toMatchObject([
      ...['1', '2', 'key:app'].map((subject) => [{ data: { orders: `Hat for ${subject}` } }]),
      [{ end: [{ extensions: { code: 'UNAUTHENTICATED' } }] }],
    ]);
});

test('public events are shared, by language, and name nobody', async () => {
  const { subscribe, shop, runtime, asked } = await openShop({ FORWARD_HEADERS: 'X-Language' });
  const clients = [as('ada'), {}, { 'X-Language': 'ja' }, { headers: { ...as('bob'), 'x-language': 'ja' } }];
  const lists = clients.map((client) => subscribe('sales { item }', client));
  await expect.poll(async () => [await subscribers(runtime), shop.held()]).toEqual([4, 2]);
  shop.sell('Hat');
  await expect
    .poll(() => lists.map(([first]) => first?.data.sales.item))
    .toEqual(['Hat', 'Hat', 'Hat (ja)', 'Hat (ja)']);
  expect(shop.messages.join()).not.toContain('Bearer');
  expect(asked).toHaveLength(2);
});

test('a sign-out ends a protected subscription, and a suspension takes away its fields until it is lifted', async () => {
  const { subscribe, shop, accounts } = await openShop();
  const [orders, sales] = [subscribe('orders', as('ada')), subscribe('sales { item offer }', as('bob'))];
  const next = () => shop.sell('Hat') && sales.at(-1);
  await expect.poll(shop.held).toBe(2);
  delete accounts.ada;
  accounts.bob.scope = '';
  skipAhead(3);
  await expect.poll(() => orders, SOON).toMatchObject([{ end: [{ extensions: { code: 'UNAUTHENTICATED' } }] }]);
  await expect.poll(next, SOON).toMatchObject({
    data: { sales: { item: 'Hat', offer: null } },
    errors: [{ path: ['sales', 'offer'], extensions: { code: 'FORBIDDEN' } }],
  });
  accounts.bob.scope = 'write';
  skipAhead(3);
  await expect.poll(() => next()?.data, SOON).toEqual({ sales: { item: 'Hat', offer: 'Offer for 2' } });
});

test('a protected subscription pauses while its token cannot be checked, and a public one goes on', async () => {
  const { subscribe, shop, community } = await openShop();
  const [orders, sales] = [subscribe('orders', as('ada')), subscribe('sales { item }', as('ada'))];
  await expect.poll(shop.held).toBe(2);
  const { introspect } = community;
  community.introspect = () => Promise.reject(new Error('down'));
  skipAhead(3);
  await expect.poll(shop.held, SOON).toBe(1);
  shop.sell('Hat');
  community.introspect = introspect;
  await expect.poll(shop.held, SOON).toBe(2);
  shop.sell('Cap');
  await expect
    .poll(() => orders)
    .toEqual([{ data: { orders: 'Cap for 1' }, extensions: { mayHaveMissedEvents: true } }]);
  await expect.poll(() => sales).toHaveLength(2);
});

test('a long integer keeps its digits, in variables and in events', async () => {
  const { origin, shop } = await openShop();
  const socket = new WebSocket(`${origin.replace('http', 'ws')}/graphql`, 'graphql-transport-ws');
  onTestFinished(() => socket.terminate());
  const messages = [];
  await once(
    socket.on('message', (message) => messages.push(String(message))),
    'open',
  );
  const query = 'subscription ($serial: Long) { sales(serial: $serial) { serial } }';
  socket.send('{"type":"connection_init"}');
  socket.send(`{"type":"subscribe","id":"1","payload":{"query":"${query}","variables":{"serial":9007199254740995}}}`);
  await expect.poll(shop.held).toBe(1);
  shop.sell('Hat');
  await expect.poll(() => messages.at(-1)).toContain('"serial":9007199254740993');
  expect(shop.messages.at(-1)).toContain('"serial":9007199254740995');
});
