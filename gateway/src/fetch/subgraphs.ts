import { parseSettings, StartupError, setting } from '@backline/service';
import type { ZodType } from 'zod';
import type { Invalidations } from '../cache/invalidations.ts';
import type { SubgraphEndpoint } from '../core/fetch.ts';
import type { Monitor } from '../monitoring/monitor.ts';
import type { FetchRuntime } from './settings.ts';
import { Subgraph } from './subgraph.ts';

/** The subgraphs of one version of the supergraph, by name. */
export type Subgraphs = ReadonlyMap<string, Subgraph>;

export function subgraphNamed(subgraphs: Subgraphs, name: string): Subgraph {
  const subgraph = subgraphs.get(name);
  if (!subgraph) throw new Error(`The plan names ${name}, which is not in the supergraph.`);
  return subgraph;
}

/** Returns the way to open a supergraph's subgraphs. Each keeps its connections from one supergraph to the next. */
export function subgraphConnector(
  runtime: FetchRuntime,
  monitor: Monitor,
  invalidations: Invalidations,
): (endpoints: readonly SubgraphEndpoint[]) => Subgraphs {
  const known = new Map<string, Subgraph>();
  runtime.onClose(() => Promise.all([...known.values()].map((subgraph) => subgraph.close())));

  /** `<NAME>_SUBGRAPH_URL` overrides the supergraph's own routing URL. */
  function open({ name, routingUrl }: SubgraphEndpoint): Subgraph {
    const prefix = `${name.toUpperCase().replace(/[^A-Z0-9]/g, '_')}_SUBGRAPH`;
    const read = <Value>(suffix: string, type: ZodType<Value>): Value | undefined =>
      parseSettings({ [prefix + suffix]: type.optional() }, runtime.environment)[prefix + suffix];

    const url = read('_URL', setting.url()) ?? routingUrl ?? '';
    if (!/^https?:$/.test(URL.parse(url)?.protocol ?? '')) {
      throw new StartupError(`The supergraph has no HTTP address for ${name}; set ${prefix}_URL.`);
    }
    const key = `${name} ${url}`;
    const timeoutMs = read('_TIMEOUT_MS', setting.integer(1, 600_000)) ?? runtime.settings.SUBGRAPH_TIMEOUT_MS;
    const connections = read('_CONNECTIONS', setting.integer(1)) ?? runtime.settings.SUBGRAPH_CONNECTIONS;
    const subgraph =
      known.get(key) ?? new Subgraph({ name, url, timeoutMs, connections, runtime, monitor, invalidations });
    known.set(key, subgraph);
    return subgraph;
  }

  return (endpoints) => new Map(endpoints.map((endpoint) => [endpoint.name, open(endpoint)]));
}
