import { drain, listen } from '@backline/service';
import { documentFinder } from './admit/document.ts';
import { PersistedQueries } from './admit/persisted.ts';
import { keepInStep } from './cache/in-step.ts';
import { Invalidations } from './cache/invalidations.ts';
import type { GatewayRuntime } from './config.ts';
import { FetchStep } from './fetch/fetch-step.ts';
import { Connector } from './fetch/subgraphs.ts';
import { Clients } from './identity/clients.ts';
import { Origins } from './identity/origins.ts';
import { Monitor } from './monitoring/monitor.ts';
import { createPages } from './pages/index.ts';
import { Capacity } from './pipeline/capacity.ts';
import { Pipeline } from './pipeline/pipeline.ts';
import { followClientKeys } from './registry/client-keys.ts';
import { Safelist } from './safelist/safelist.ts';
import { Connections } from './subscriptions/connections.ts';
import { Hub } from './subscriptions/hub.ts';
import { Quota } from './subscriptions/quota.ts';
import { Versions } from './supergraph/versions.ts';
import { GraphQLRoute } from './transport/http/graphql-route.ts';
import { readiness } from './transport/http/readiness.ts';
import { ResponseCache } from './transport/http/response-cache.ts';
import { createHttpServer } from './transport/http/server.ts';
import { createUpgrade } from './transport/websocket/upgrade.ts';

/** Loads the supergraph, listens, and resolves to the origin. No subgraph need be up. Closing the runtime drains it. */
export async function startGateway(runtime: GatewayRuntime): Promise<string> {
  const { settings, logger, metrics } = runtime;
  const monitor = new Monitor(runtime);

  const invalidations = new Invalidations();
  const [safelist, keys] = await Promise.all([
    Safelist.follow(runtime),
    followClientKeys(runtime),
    keepInStep(runtime, invalidations),
  ]);
  const persisted = new PersistedQueries(safelist, settings.PERSISTED_QUERY_CACHE_MB, runtime.redis);
  monitor.watchCache('persisted-query', persisted.registered);
  const connector = new Connector(runtime, monitor, invalidations);
  const [versions, findDocument] = await Promise.all([
    Versions.follow({ runtime, monitor, persisted, connect: (endpoints) => connector.connect(endpoints) }),
    documentFinder(persisted, settings, logger),
  ]);
  const fetchStep = new FetchStep(runtime, monitor, invalidations);
  const pipeline = new Pipeline({
    versions,
    findDocument,
    fetchStep,
    capacity: new Capacity(runtime),
    logger,
    metrics,
  });

  const origins = new Origins(settings);
  const clients = new Clients(runtime, origins, {
    keys,
    subgraphUrl: (name) => versions.current.subgraphs.get(name)?.url,
  });
  const quota = new Quota(runtime);
  const hub = new Hub(runtime, pipeline, quota, clients);
  const connections = new Connections(runtime);

  function admitAllAgain(): void {
    invalidations.invalidateAll();
    void hub.review();
  }
  safelist.onChange(admitAllAgain);
  versions.onChange(() => {
    admitAllAgain();
    connector.keepOnly(versions.current.subgraphs);
  });

  const cache = new ResponseCache(settings.REPLY_CACHE_MB, invalidations);
  monitor.watchCache('reply', cache);
  const forTransports = {
    clients,
    pipeline,
    hub,
    connections,
    monitor,
    maxBodyBytes: settings.MAX_BODY_BYTES,
    maxBodyValues: settings.MAX_BODY_VALUES,
  };
  const server = createHttpServer(runtime, {
    origins,
    graphql: new GraphQLRoute({ ...forTransports, cache }),
    pages: createPages(settings, safelist),
    checkReady: readiness(() => versions.current.subgraphs),
  });
  const initTimeoutMs = settings.REQUEST_TIMEOUT_MS;
  server.on('upgrade', createUpgrade({ ...forTransports, origins, quota, logger, initTimeoutMs }));

  runtime.onClose(() => Promise.all([drain(server), connections.close().then(() => hub.close())]));
  return listen(server, settings.PORT, settings.HOST);
}
