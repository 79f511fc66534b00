import { connect, createServer } from 'node:net';
import { listen } from '@backline/service';
import { onTestFinished } from 'vitest';

/** Stands between the service and PostgreSQL. While `isSilent`, bytes vanish and no connection closes. */
export async function openRelay(databaseUrl) {
  const url = new URL(databaseUrl);
  const target = { host: url.hostname, port: Number(url.port) };
  const relay = { url: '', isSilent: false };
  const sockets = [];
  const server = createServer((near) => {
    const far = connect(target);
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.push(from);
      from.on('data', (bytes) => relay.isSilent || to.write(bytes));
      from.on('error', () => {}).on('close', () => to.destroy());
    }
  });
  url.port = new URL(await listen(server, 0, '127.0.0.1')).port;
  relay.url = url.href;
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return relay;
}
