import type { Server } from 'node:http';

const IDLE_SWEEP_MS = 50;

/** Stops listening, lets the requests in flight finish, and closes each connection once it is idle. */
export async function drain(server: Server): Promise<void> {
  if (!server.listening) return;
  server.prependListener('request', (_request, response) => response.setHeader('connection', 'close'));
  const sweep = setInterval(() => server.closeIdleConnections(), IDLE_SWEEP_MS);
  await new Promise((resolve) => server.close(resolve));
  clearInterval(sweep);
}
