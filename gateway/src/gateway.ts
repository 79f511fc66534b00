import { drain, listen } from '@backline/service';
import { Invalidations } from './cache/invalidations.ts';
import type { GatewayRuntime } from './config.ts';
import { FetchStep } from './fetch/fetch-step.ts';
import { subgraphConnector } from './fetch/subgraphs.ts';
import { Clients } from './identity/clients.ts';
import { Origins } from './identity/origins.ts';
import { RateLimit } from './identity/rate-limit.ts';
import { Monitor } from './monitoring/monitor.ts';
import { createPages } from './pages/index.ts';
import { Capacity } from './pipeline/capacity.ts';
import { Pipeline } from './pipeline/pipeline.ts';
import { Connections } from './subscriptions/connections.ts';
import { Hub } from './subscriptions/hub.ts';
import { Quota } from './subscriptions/quota.ts';
import { Supergraph } from './supergraph/supergraph.ts';
import { GraphQLRoute } from './transport/http/graphql-route.ts';
import { readiness } from './transport/http/readiness.ts';
import { ResponseCache } from './transport/http/response-cache.ts';
import { createHttpServer } from './transport/http/server.ts';
import { createUpgrade } from './transport/websocket/upgrade.ts';

/** Loads the supergraph, listens, and resolves to the origin. No subgraph need be up. Closing the runtime drains it. */
export async function startGateway(runtime: GatewayRuntime): Promise<string> {
  const { settings, logger } = runtime;
  const monitor = new Monitor(runtime);

  const origins = new Origins(settings);
  const clients = new Clients(runtime, origins);
  const rateLimit = new RateLimit(runtime);

  const invalidations = new Invalidations();
  const connect = subgraphConnector(runtime, monitor, invalidations);
  const supergraph = await Supergraph.follow({ runtime, monitor, connect });
  const fetchStep = new FetchStep(runtime, monitor, invalidations);
  const pipeline = new Pipeline({ supergraph, fetchStep, capacity: new Capacity(runtime), logger });

  const quota = new Quota(runtime);
  const hub = new Hub(runtime, pipeline, quota);
  const connections = new Connections(runtime);
  supergraph.onChange(() => {
    invalidations.invalidateAll();
    hub.reroute();
  });

  const cache = new ResponseCache(settings.REPLY_CACHE_MB, invalidations);
  monitor.watchCache('reply', cache);
  const forTransports = {
    clients,
    rateLimit,
    pipeline,
    hub,
    connections,
    monitor,
    maxBodyBytes: settings.MAX_BODY_BYTES,
  };
  const server = createHttpServer(runtime, {
    origins,
    graphql: new GraphQLRoute({ ...forTransports, cache }),
    pages: createPages(settings),
    checkReady: readiness(() => supergraph.current.subgraphs),
  });
  const initTimeoutMs = settings.REQUEST_TIMEOUT_MS;
  server.on('upgrade', createUpgrade({ ...forTransports, origins, quota, logger, initTimeoutMs }));

  runtime.onClose(() => Promise.all([drain(server), connections.close().then(() => hub.close())]));
  return listen(server, settings.PORT, settings.HOST);
}
