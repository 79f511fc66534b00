import { toError } from '@backline/service';
import { Admission } from '../admit/admission.ts';
import type { PersistedQueries } from '../admit/persisted.ts';
import { loadOnThread } from '../admit/planning.ts';
import type { SubgraphEndpoint } from '../core/fetch.ts';
import type { Subgraphs } from '../fetch/subgraphs.ts';
import type { EngineRuntime } from './settings.ts';
import { chooseSource } from './sources.ts';

const MOST_WARMED_PLANS = 100;
/** How long a new supergraph may wait for them. */
const WARMING_MS = 2000;

/** One version of the supergraph, ready to serve. A request keeps the version it began with, whatever is loaded meanwhile. */
export interface Version {
  admission: Admission;
  subgraphs: Subgraphs;
}

export interface VersionOptions {
  runtime: EngineRuntime;
  persisted: PersistedQueries;
  /** Opens the way to a supergraph's subgraphs, or throws a `StartupError` to refuse it. */
  connect(endpoints: SubgraphEndpoint[]): Subgraphs;
  monitor: {
    watchCache(name: string, cache: { readonly calculatedSize: number }): void;
    reloaded(failure?: Error): void;
  };
}

async function loadVersion(
  sdl: string,
  { runtime: { settings }, persisted, connect }: VersionOptions,
): Promise<Version> {
  const supergraph = await loadOnThread(sdl, settings);
  const admission = new Admission({
    supergraph,
    settings,
    isListed: (document) => persisted.isListed(document),
    needsSignatures: settings.APOLLO_USAGE_REPORTING_INGRESS_URL !== undefined,
  });
  return { admission, subgraphs: connect(supergraph.endpoints) };
}

/** Holds the last good version of the supergraph, and swaps in each new one that loads. */
export class Versions {
  readonly #options: VersionOptions;
  readonly #listeners: (() => void)[] = [];
  #current: Version;
  /** The text last tried, or the last failure to read it, so that one fault is reported once. */
  #lastSeen: string;
  #loadedSdl: string;
  /** Loads take turns, so that a slow one cannot replace a later one. */
  #loading: Promise<void> = Promise.resolve();

  private constructor(options: VersionOptions, sdl: string, version: Version) {
    this.#options = options;
    this.#current = version;
    this.#lastSeen = sdl;
    this.#loadedSdl = sdl;
    options.monitor.watchCache('operation', version.admission.cache);
  }

  static async follow(options: VersionOptions): Promise<Versions> {
    const first = Promise.withResolvers<Versions>();
    let versions: Versions | undefined;
    const sdl = await chooseSource(options.runtime)({
      // A source may tell of a change only once, so one that comes during the first load waits for it.
      read: async (text) => (await first.promise).#loadInTurn(text),
      failed: (error) => (versions ? versions.#failedToRead(error) : undefined),
    });
    versions = new Versions(options, sdl, await loadVersion(sdl, options));
    first.resolve(versions);
    return versions;
  }

  get current(): Version {
    return this.#current;
  }

  /** The listener is called as soon as `current` is the new version. */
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
      const version = await loadVersion(sdl, this.#options);
      await version.admission.warm(this.#current.admission, MOST_WARMED_PLANS, WARMING_MS);
      this.#current = version;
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
