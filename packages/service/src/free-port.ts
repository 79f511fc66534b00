import { createServer } from 'node:net';
import { listen } from './listen.ts';

export async function freePort(): Promise<number> {
  const server = createServer();
  const origin = await listen(server, 0, '127.0.0.1');
  await new Promise((resolve) => server.close(resolve));
  return Number(new URL(origin).port);
}
