import { collectDefaultMetrics } from 'prom-client';
import { listen } from './listen.ts';
import type { Metrics } from './metrics.ts';
import { nodeHttp } from './node-http.ts';

/** Serves `/metrics` on a port of its own, so that it is never public by accident. Resolves to its way to stop. */
export async function serveMetrics({ registry }: Metrics, port: number, host: string): Promise<() => void> {
  collectDefaultMetrics({ register: registry });
  const server = nodeHttp.createServer(async (request, response) => {
    if (request.url?.split('?')[0] !== '/metrics') return void response.writeHead(404).end();
    const page = await registry.metrics();
    response.writeHead(200, { 'content-type': registry.contentType }).end(page);
  });
  await listen(server, port, host);
  return () => {
    server.close();
    server.closeAllConnections();
  };
}
