import { toError } from '@backline/service';
import { PersistedQueries } from '../admit/persisted.ts';
import { type Graph, type GraphOptions, type LoadedGraph, loadGraph } from './graph.ts';
import { chooseSource } from './sources.ts';

const MOST_WARMED_PLANS = 100;
/** How long a new supergraph may wait for them. */
const WARMING_MS = 2000;

export interface SupergraphMonitor {
  watchCache(name: string, cache: { readonly calculatedSize: number }): void;
  reloaded(failure?: Error): void;
}

export interface SupergraphOptions<Subgraphs> extends Omit<GraphOptions<Subgraphs>, 'persisted'> {
  monitor: SupergraphMonitor;
}

type Options<Subgraphs> = SupergraphOptions<Subgraphs> & GraphOptions<Subgraphs>;

/** Holds the last good supergraph, and swaps in each new one that loads. */
export class Supergraph<Subgraphs> {
  readonly #options: Options<Subgraphs>;
  readonly #listeners: (() => void)[] = [];
  #current: LoadedGraph<Subgraphs>;
  /** The text last tried, or the last failure to read it, so that one fault is reported once. */
  #lastSeen: string;
  #loadedSdl: string;
  /** Loads take turns, so that a slow one cannot replace a later one. */
  #loading: Promise<void> = Promise.resolve();

  private constructor(options: Options<Subgraphs>, sdl: string, graph: LoadedGraph<Subgraphs>) {
    this.#options = options;
    this.#current = graph;
    this.#lastSeen = sdl;
    this.#loadedSdl = sdl;
    options.monitor.watchCache('operation', graph.admission.cache);
    options.monitor.watchCache('persisted-query', options.persisted.registered);
    options.runtime.onClose(() => this.#current.close());
  }

  static async follow<Subgraphs>(given: SupergraphOptions<Subgraphs>): Promise<Supergraph<Subgraphs>> {
    const options = { ...given, persisted: new PersistedQueries(given.runtime.settings) };
    let supergraph: Supergraph<Subgraphs> | undefined;
    const sdl = await chooseSource(options.runtime)({
      read: async (text) => (supergraph ? supergraph.#loadInTurn(text) : undefined),
      failed: (error) => (supergraph ? supergraph.#failedToRead(error) : undefined),
    });
    supergraph = new Supergraph(options, sdl, await loadGraph(sdl, options));
    return supergraph;
  }

  get current(): Graph<Subgraphs> {
    return this.#current;
  }

  /** The listener is called as soon as `current` is the new graph. */
  onChange(listener: () => void): void {
    this.#listeners.push(listener);
  }

  #loadInTurn(sdl: string): Promise<void> {
    this.#loading = this.#loading.then(() => this.#load(sdl));
    return this.#loading;
  }

  async #load(sdl: string): Promise<void> {
    const { monitor } = this.#options;
    const isNew = sdl !== this.#lastSeen && sdl !== this.#loadedSdl;
    this.#lastSeen = sdl;
    if (!isNew) return;
    try {
      const graph = await loadGraph(sdl, this.#options);
      await graph.admission.warm(this.#current.admission.busiest().slice(0, MOST_WARMED_PLANS), WARMING_MS);
      this.#current = graph;
    } catch (error) {
      return monitor.reloaded(toError(error));
    }
    this.#loadedSdl = sdl;
    for (const listener of this.#listeners) listener();
    monitor.watchCache('operation', this.#current.admission.cache);
    monitor.reloaded();
  }

  #failedToRead(error: Error): void {
    if (error.message !== this.#lastSeen) this.#options.monitor.reloaded(error);
    this.#lastSeen = error.message;
  }
}
