import { fileURLToPath } from 'node:url';
import { service as catalog } from '@backline/catalog';
import { service as content } from '@backline/content';
import { service as events } from '@backline/events';
import { settings as gatewaySettings, startGateway } from '@backline/gateway';
import { service as profiles } from '@backline/profiles';
import { type Environment, freePort } from '@backline/service';
import type { ServiceDefinition } from '@backline/service/subgraph';
import { openRuntime, openSubgraph, type TestRuntime } from '@backline/service/testing';
import type { Simulator } from '@backline/simulator';
import { service as weather } from '@backline/weather';
import { type Ask, askAt } from './ask.ts';

const SERVICES = [catalog, content, events, weather, profiles] as unknown as ServiceDefinition[];
const SUPERGRAPH = fileURLToPath(new URL('../../supergraph.graphql', import.meta.url));

export interface MusicStack {
  url: string;
  ask: Ask;
  /** Each number is a client with an address of its own. */
  askAs(client: number): Ask;
  /** By service name. */
  runtimes: Record<string, TestRuntime<unknown>>;
  close(): Promise<void>;
}

/**
 * The gateway and the music services, speaking HTTP to each other inside this process. It starts in a fraction
 * of the time that processes take, so that every measurement can have cold caches.
 */
export async function openMusicStack(simulator: Simulator, settings: Environment = {}): Promise<MusicStack> {
  const environment = { ...simulator.environment, ...settings };
  const runtimes: MusicStack['runtimes'] = {};
  const addresses: Record<string, string> = { COMMUNITY_SUBGRAPH_URL: `http://127.0.0.1:${await freePort()}/graphql` };
  for (const service of SERVICES) {
    const subgraph = await openSubgraph(service, environment);
    runtimes[service.name] = subgraph.runtime;
    addresses[`${service.name.toUpperCase()}_SUBGRAPH_URL`] = await subgraph.listen();
  }
  // Here the event loop also carries the services, the simulator and the clients, so its delay is no sign of overload.
  const ownSettings = {
    ...addresses,
    SUPERGRAPH,
    PORT: '0',
    TRUSTED_PROXIES: 'loopback',
    MAX_EVENT_LOOP_DELAY_MS: '0',
  };
  const gateway = await openRuntime(gatewaySettings, { ...ownSettings, ...settings }, 'gateway');
  const url = `${await startGateway(gateway)}/graphql`;
  return {
    url,
    ask: askAt(url),
    askAs: (client) => askAt(url, client),
    runtimes,
    async close() {
      await gateway.close();
      await Promise.all(Object.values(runtimes).map((runtime) => runtime.close()));
    },
  };
}
