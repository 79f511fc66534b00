import type { Server } from 'node:http';
import type { Server as NetServer, Socket } from 'node:net';

const IDLE_SWEEP_MS = 50;
/** Time for a request to arrive on a connection that was opened just before the drain began. */
const FIRST_BYTE_WAIT_MS = 500;

const connections = new WeakMap<NetServer, Set<Socket>>();

/** Browsers and proxies open connections ahead of need, and Node does not count one that was never used as idle. */
export function trackConnections(server: NetServer): void {
  if (connections.has(server)) return;
  const open = new Set<Socket>();
  connections.set(server, open);
  server.on('connection', (socket) => open.add(socket.once('close', () => open.delete(socket))));
}

function closeUnusedConnections(server: Server): void {
  for (const socket of connections.get(server) ?? []) if (socket.bytesRead === 0) socket.destroy();
}

/** Stops listening, lets the requests in flight finish, and closes each connection once it is idle. */
export async function drain(server: Server): Promise<void> {
  if (!server.listening) return;
  server.prependListener('request', (_request, response) => response.setHeader('connection', 'close'));
  const sweep = setInterval(() => server.closeIdleConnections(), IDLE_SWEEP_MS);
  const unused = setTimeout(closeUnusedConnections, FIRST_BYTE_WAIT_MS, server);
  await new Promise((resolve) => server.close(resolve));
  clearInterval(sweep);
  clearTimeout(unused);
}
