import { parseSettings, StartupError, setting } from '@backline/service';
import type { ZodType } from 'zod';
import type { GatewayRuntime } from '../config.ts';
import type { Monitor } from '../monitor.ts';
import { SharedFetches } from './shared-fetches.ts';
import { Subgraph } from './subgraph.ts';

/** Keeps each subgraph's connections from one supergraph to the next. */
export class Subgraphs {
  readonly shared: SharedFetches;
  readonly #runtime: GatewayRuntime;
  readonly #monitor: Monitor;
  readonly #known = new Map<string, Subgraph>();

  constructor(runtime: GatewayRuntime, monitor: Monitor) {
    this.shared = new SharedFetches(runtime.settings);
    this.#runtime = runtime;
    this.#monitor = monitor;
    monitor.watchCache('fetch', this.shared.cache);
    runtime.onClose(() => Promise.all([...this.#known.values()].map((subgraph) => subgraph.close())));
  }

  /** `routingUrl` is the supergraph's own, which `<NAME>_SUBGRAPH_URL` overrides. */
  open(name: string, routingUrl: string | undefined): Subgraph {
    const runtime = this.#runtime;
    const prefix = `${name.toUpperCase().replace(/[^A-Z0-9]/g, '_')}_SUBGRAPH`;
    const read = <Value>(suffix: string, type: ZodType<Value>): Value | undefined =>
      parseSettings({ [prefix + suffix]: type.optional() }, runtime.environment)[prefix + suffix];

    const url = read('_URL', setting.url()) ?? routingUrl ?? '';
    if (!/^https?:$/.test(URL.parse(url)?.protocol ?? '')) {
      throw new StartupError(`The supergraph has no HTTP address for ${name}; set ${prefix}_URL.`);
    }
    const key = `${name} ${url}`;
    const subgraph =
      this.#known.get(key) ??
      new Subgraph({
        name,
        url,
        timeoutMs: read('_TIMEOUT_MS', setting.integer(1, 600_000)) ?? runtime.settings.SUBGRAPH_TIMEOUT_MS,
        connections: read('_CONNECTIONS', setting.integer(1)) ?? runtime.settings.SUBGRAPH_CONNECTIONS,
        runtime,
        monitor: this.#monitor,
        shared: this.shared,
      });
    this.#known.set(key, subgraph);
    return subgraph;
  }
}
