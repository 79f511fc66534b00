import { drain, listen } from '@backline/service';
import { Capacity } from './clients/capacity.ts';
import type { GatewayRuntime } from './config.ts';
import { Supergraph } from './graph/supergraph.ts';
import { createHttpServer } from './http/server.ts';
import { Clients } from './identity/clients.ts';
import { Origins } from './identity/origins.ts';
import { RateLimit } from './identity/rate-limit.ts';
import { Monitor } from './monitor.ts';
import { PersistedQueries } from './operations/persisted.ts';
import { createPages } from './pages/index.ts';
import { Subgraphs } from './subgraphs/subgraphs.ts';
import { createSubscriptions } from './subscriptions/index.ts';

/** What lives as long as the process, whichever transport a request comes by. */
export interface Gateway {
  runtime: GatewayRuntime;
  monitor: Monitor;
  origins: Origins;
  callers: Clients;
  rateLimit: RateLimit;
  capacity: Capacity;
  subgraphs: Subgraphs;
  supergraph: Supergraph;
}

/** Loads the supergraph, listens, and resolves to the origin. No subgraph need be up. Closing the runtime drains it. */
export async function startGateway(runtime: GatewayRuntime): Promise<string> {
  const monitor = new Monitor(runtime);
  const origins = new Origins(runtime.settings);
  const subgraphs = new Subgraphs(runtime, monitor);
  const persisted = new PersistedQueries(runtime);
  const gateway: Gateway = {
    runtime,
    monitor,
    origins,
    callers: new Clients(runtime, origins),
    rateLimit: new RateLimit(runtime),
    capacity: new Capacity(runtime),
    subgraphs,
    supergraph: await Supergraph.follow({ runtime, monitor, subgraphs, persisted }),
  };

  const subscriptions = createSubscriptions(gateway);
  const server = createHttpServer(gateway, await createPages(runtime), subscriptions);
  runtime.onClose(() => Promise.all([drain(server), subscriptions.close()]));
  return listen(server, runtime.settings.PORT, runtime.settings.HOST);
}
