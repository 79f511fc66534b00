import { parseSettings, StartupError, setting } from '@backline/service';
import type { ZodType } from 'zod';
import type { Invalidations } from '../cache/invalidations.ts';
import type { SubgraphEndpoint } from '../core/fetch.ts';
import { subgraphHeaders } from '../identity/subgraph-headers.ts';
import type { Monitor } from '../monitoring/monitor.ts';
import type { FetchRuntime } from './settings.ts';
import { Subgraph, type SubgraphOptions } from './subgraph.ts';

/** The subgraphs of one version of the supergraph, by name. */
export type Subgraphs = ReadonlyMap<string, Subgraph>;

export function subgraphNamed(subgraphs: Subgraphs, name: string): Subgraph {
  const subgraph = subgraphs.get(name);
  if (!subgraph) throw new Error(`The plan names ${name}, which is not in the supergraph.`);
  return subgraph;
}

/** Opens the subgraphs of each supergraph. One keeps its connections and its breaker while its address stays the same. */
export class Connector {
  readonly #shared: Pick<SubgraphOptions, 'runtime' | 'identity' | 'monitor' | 'invalidations'>;
  readonly #open = new Set<Subgraph>();
  #opened = 0;

  constructor(runtime: FetchRuntime, monitor: Monitor, invalidations: Invalidations) {
    this.#shared = { runtime, identity: subgraphHeaders(runtime), monitor, invalidations };
    runtime.onClose(() => Promise.all([...this.#open].map((subgraph) => subgraph.close())));
  }

  connect(endpoints: readonly SubgraphEndpoint[]): Subgraphs {
    return new Map(endpoints.map((endpoint) => [endpoint.name, this.#subgraphAt(endpoint)]));
  }

  /** Releases those that were removed or have moved, once `current` is what serves. */
  keepOnly(current: Subgraphs): void {
    for (const subgraph of this.#open) {
      if (current.get(subgraph.name) === subgraph) continue;
      this.#open.delete(subgraph);
      subgraph.release();
    }
  }

  /** `<NAME>_SUBGRAPH_URL` overrides the supergraph's own routing URL. */
  #subgraphAt({ name, routingUrl }: SubgraphEndpoint): Subgraph {
    const { settings, environment } = this.#shared.runtime;
    const prefix = `${name.toUpperCase().replace(/[^A-Z0-9]/g, '_')}_SUBGRAPH`;
    const read = <Value>(suffix: string, type: ZodType<Value>): Value | undefined =>
      parseSettings({ [prefix + suffix]: type.optional() }, environment)[prefix + suffix];

    const url = read('_URL', setting.url()) ?? routingUrl ?? '';
    if (!/^https?:$/.test(URL.parse(url)?.protocol ?? '')) {
      throw new StartupError(`The supergraph has no HTTP address for ${name}; set ${prefix}_URL.`);
    }
    const timeoutMs = read('_TIMEOUT_MS', setting.integer(1, 600_000)) ?? settings.SUBGRAPH_TIMEOUT_MS;
    const connections = read('_CONNECTIONS', setting.integer(1)) ?? settings.SUBGRAPH_CONNECTIONS;
    const subgraph =
      this.#open.values().find((known) => known.name === name && known.url === url) ??
      new Subgraph({ ...this.#shared, id: ++this.#opened, name, url, timeoutMs, connections });
    this.#open.add(subgraph);
    return subgraph;
  }
}
