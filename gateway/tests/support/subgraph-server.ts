import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { buildSubgraphSchema } from '@apollo/subgraph';
import { listen } from '@backline/service';
import { graphql } from 'graphql';

/** A real subgraph on loopback that records what it is sent, and that a test can slow, break or stop. */
export async function startSubgraph(definition) {
  const schema = buildSubgraphSchema([definition]);
  const server = createServer(async (request, response) => {
    if (request.method === 'GET') return void response.writeHead(subgraph.readyStatus).end();
    const { headers } = request;
    const { query, variables } = await json(request);
    const received = { query, variables, headers, port: request.socket.remotePort, wasAborted: false };
    subgraph.requests.push(received);
    response.once('close', () => (received.wasAborted = !response.writableEnded));
    const contextValue = { headers, failing: subgraph.failing, state: subgraph.state };
    const result = await graphql({ schema, source: query, variableValues: variables, contextValue });
    const responseHeaders = { 'cache-control': subgraph.cacheControl, ...subgraph.headers };
    await subgraph.gate;
    const body = (await subgraph.rewrite?.(result, response, received)) ?? result;
    response
      .writeHead(response.statusCode, responseHeaders)
      .end(typeof body === 'string' ? body : JSON.stringify(body));
  });
  const origin = await listen(server, 0, '127.0.0.1');

  const subgraph = {
    url: `${origin}/graphql`,
    /** Holds every response until the function it returns is called. */
    hold() {
      const { promise, resolve } = Promise.withResolvers();
      subgraph.gate = promise;
      return resolve;
    },
    async stop() {
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
    },
    async reset() {
      Object.assign(subgraph, {
        requests: [],
        failing: new Set(),
        state: {},
        cacheControl: 'no-store',
        headers: {},
        readyStatus: 200,
        gate: undefined,
        rewrite: undefined,
      });
      if (!server.listening) await listen(server, Number(new URL(origin).port), '127.0.0.1');
    },
  };
  await subgraph.reset();
  return subgraph;
}
