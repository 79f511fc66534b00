import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { lacksRedis, openRuntime, startRedis } from '../src/testing/index.ts';

test.skipIf(lacksRedis()).each([
  ['command', (redis) => redis.set('key', '1')],
  ['script', (redis) => redis.eval("return redis.call('SET', KEYS[1], '1')", 1, 'key')],
])('after a failover that leaves the old node read-only, a %s reaches the new one', async (_kind, write) => {
  const nodes = await Promise.all([startRedis(), startRedis()]);
  const [oldPort, newPort] = nodes.map(({ url }) => Number(new URL(url).port));
  let primaryPort = oldPort;
  // As a provider's address does, it leads new connections to the primary and leaves open ones alone.
  const address = createServer((socket) => {
    const node = connect(primaryPort, '127.0.0.1');
    for (const end of [socket, node]) end.on('error', () => {});
    socket.pipe(node).pipe(socket);
  }).listen(0, '127.0.0.1');
  await once(address, 'listening');
  const { redis, close } = await openRuntime({}, { REDIS_URL: `redis://127.0.0.1:${address.address().port}` });
  onTestFinished(() => Promise.all([close(), address.close(), ...nodes.map((node) => node.stop())]));
  await expect.poll(() => write(redis)).toBe('OK');

  primaryPort = newPort;
  await redis.replicaof('127.0.0.1', newPort);
  await expect(write(redis)).rejects.toThrow('READONLY');
  await expect.poll(() => write(redis)).toBe('OK');
});
