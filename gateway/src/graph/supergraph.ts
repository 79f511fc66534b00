import { toError } from '@backline/service';
import { type Graph, type GraphParts, loadGraph } from './graph.ts';
import { chooseSource } from './sources.ts';

/** Holds the last good supergraph, and swaps in each new one that loads. */
export class Supergraph {
  readonly #parts: GraphParts;
  readonly #listeners: (() => void)[] = [];
  #current: Graph;
  /** The text last tried, or the last failure to read it, so that one fault is reported once. */
  #lastSeen: string;
  #loadedSdl: string;

  private constructor(parts: GraphParts, sdl: string, graph: Graph) {
    this.#parts = parts;
    this.#current = graph;
    this.#lastSeen = sdl;
    this.#loadedSdl = sdl;
    parts.monitor.watchCache('operation', graph.operations.cache);
    parts.monitor.watchCache('persisted-query', parts.persisted.registered);
  }

  static async follow(parts: GraphParts): Promise<Supergraph> {
    let supergraph: Supergraph | undefined;
    const sdl = await chooseSource(parts.runtime)({
      read: async (text) => (supergraph ? supergraph.#load(text) : undefined),
      failed: (error) => (supergraph ? supergraph.#failedToRead(error) : undefined),
    });
    supergraph = new Supergraph(parts, sdl, await loadGraph(sdl, parts));
    return supergraph;
  }

  get current(): Graph {
    return this.#current;
  }

  /** The listener is called once `current` is the new graph. */
  onChange(listener: () => void): void {
    this.#listeners.push(listener);
  }

  async #load(sdl: string): Promise<void> {
    const { monitor, subgraphs } = this.#parts;
    const isNew = sdl !== this.#lastSeen && sdl !== this.#loadedSdl;
    this.#lastSeen = sdl;
    if (!isNew) return;
    try {
      this.#current = await loadGraph(sdl, this.#parts);
    } catch (error) {
      return monitor.reloaded(toError(error));
    }
    this.#loadedSdl = sdl;
    subgraphs.shared.forget();
    monitor.watchCache('operation', this.#current.operations.cache);
    monitor.reloaded();
    for (const listener of this.#listeners) listener();
  }

  #failedToRead(error: Error): void {
    if (error.message !== this.#lastSeen) this.#parts.monitor.reloaded(error);
    this.#lastSeen = error.message;
  }
}
