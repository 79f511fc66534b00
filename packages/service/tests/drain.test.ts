import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { expect, it } from 'vitest';
import { drain, listen } from '../src/index.ts';

it('closes a connection that was never used, and still finishes a request in flight', async () => {
  const server = createServer();
  const origin = await listen(server, 0, '127.0.0.1');
  const unused = connect(Number(new URL(origin).port), '127.0.0.1');
  await once(server, 'connection');
  const received = fetch(origin);
  const [, response] = await once(server, 'request');

  const drained = drain(server);
  await once(unused, 'close');
  response.end('whole');
  expect(await (await received).text()).toBe('whole');
  await drained;
});
