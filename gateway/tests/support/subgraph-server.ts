import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { buildSubgraphSchema } from '@apollo/subgraph';
import { listen } from '@backline/service';
import { graphql } from 'graphql';

/** A real subgraph on loopback that records what it is sent, and that a test can slow, break or stop. */
export async function startSubgraph(definition) {
  const schema = buildSubgraphSchema([definition]);
  const server = createServer(async (request, response) => {
    if (request.method === 'GET') return void response.writeHead(subgraph.readyStatus).end();
    const { headers } = request;
    if (request.url !== '/graphql') return introspect(request, response);
    const body = await text(request);
    const { query, variables } = JSON.parse(body);
    if (query === '{__typename}') return probed(response);
    const received = { query, variables, body, headers, port: request.socket.remotePort, wasAborted: false };
    subgraph.requests.push(received);
    response.once('close', () => (received.wasAborted = !response.writableEnded));
    const contextValue = { headers, failing: subgraph.failing, state: subgraph.state };
    const result = await graphql({ schema, source: query, variableValues: variables, contextValue });
    const responseHeaders = { 'cache-control': subgraph.cacheControl, ...subgraph.headers };
    await subgraph.gate;
    const sent = (await subgraph.rewrite?.(result, response, received)) ?? result;
    response
      .writeHead(response.statusCode, responseHeaders)
      .end(typeof sent === 'string' ? sent : JSON.stringify(sent));
  });

  async function introspect(request, response) {
    if (!subgraph.introspect) return void response.writeHead(404).end();
    try {
      const token = new URLSearchParams(await text(request)).get('token');
      const answer = JSON.stringify(await subgraph.introspect(token, request.headers));
      response.writeHead(200, { 'content-type': 'application/json' }).end(answer);
    } catch {
      response.writeHead(503).end();
    }
  }

  /** A breaker's probes are counted apart, and `hold` does not hold them. */
  function probed(response) {
    subgraph.probes += 1;
    response.writeHead(subgraph.probeStatus).end('{"data":{"__typename":"Query"}}');
  }

  server.keepAliveTimeout = 0;
  const origin = await listen(server, 0, '127.0.0.1');

  const subgraph = {
    url: `${origin}/graphql`,
    /** Holds every response until the function it returns is called. */
    hold() {
      const { promise, resolve } = Promise.withResolvers();
      subgraph.gate = promise;
      return resolve;
    },
    connections: () => promisify(server.getConnections).call(server),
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
        introspect: undefined,
        probes: 0,
        probeStatus: 200,
      });
      if (!server.listening) await listen(server, Number(new URL(origin).port), '127.0.0.1');
    },
  };
  await subgraph.reset();
  return subgraph;
}
