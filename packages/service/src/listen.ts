import { once } from 'node:events';
import type { AddressInfo, Server } from 'node:net';
import { trackConnections } from './drain.ts';
import { StartupError } from './errors.ts';

function explain(error: NodeJS.ErrnoException, port: number, host: string): Error {
  switch (error.code) {
    case 'EADDRINUSE':
      return new StartupError(`Port ${port} is already in use on ${host}.`);
    case 'EACCES':
      return new StartupError(`This user may not listen on port ${port}.`);
    case 'EADDRNOTAVAIL':
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
      return new StartupError(`The host ${host} is not an address of this machine.`);
    default:
      return error;
  }
}

/** Resolves to the origin at which this machine reaches the server. Port 0 takes a free one. */
export async function listen(server: Server, port: number, host: string): Promise<string> {
  trackConnections(server);
  try {
    await once(server.listen({ port, host, backlog: 2048 }), 'listening');
  } catch (error) {
    throw explain(error as NodeJS.ErrnoException, port, host);
  }
  const reachable = host === '0.0.0.0' || host === '::' ? '127.0.0.1' : host;
  return `http://${reachable.includes(':') ? `[${reachable}]` : reachable}:${(server.address() as AddressInfo).port}`;
}
