import { hash } from 'node:crypto';
import { stat } from 'node:fs/promises';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { readTextFile, StartupError, toError } from '@backline/service';
import { type DocumentNode, Kind, parse, print, visit } from 'graphql';
import { poll } from '../core/poll.ts';
import { followList } from '../registry/uplink.ts';
import { type ListedOperation, PUBLISHED_OPERATIONS, parseManifest } from './manifests.ts';
import type { SafelistRuntime } from './settings.ts';

const FILE_POLL_MS = 500;

type Source = 'file' | 'registry';

interface List {
  textsById: Map<string, string>;
  fingerprintsByText: Map<string, string>;
  fingerprints: Set<string>;
}

/** Ignores layout, the order of definitions, and the `__typename` that a client's cache adds to each selection. */
function fingerprintOf(document: DocumentNode): string {
  const bare = visit(document, {
    SelectionSet(set) {
      const selections = set.selections.filter(
        (node) => node.kind !== Kind.FIELD || node.name.value !== '__typename' || node.alias,
      );
      return selections.length > 0 ? { ...set, selections } : undefined;
    },
  });
  return hash('sha256', bare.definitions.map(print).sort().join('\n'), 'base64');
}

async function listOf(operations: readonly ListedOperation[], previous: List | undefined): Promise<List> {
  const fingerprintsByText = new Map<string, string>();
  for (const { id, body } of operations) {
    const known = previous?.fingerprintsByText.get(body);
    // A long list is read while clients wait.
    if (!known) await nextTurn();
    try {
      fingerprintsByText.set(body, known ?? fingerprintOf(parse(body, { noLocation: true })));
    } catch (error) {
      throw new Error(`operation ${JSON.stringify(id)}: ${toError(error).message}`);
    }
  }
  const textsById = new Map(operations.map(({ id, body }) => [id, body]));
  return { textsById, fingerprintsByText, fingerprints: new Set(fingerprintsByText.values()) };
}

async function versionOf(file: string): Promise<string> {
  const stats = await stat(file).catch(() => undefined);
  return `${stats?.ino} ${stats?.size} ${stats?.ctimeMs}`;
}

/** The operations in the SAFELIST file and those published to the registry. A new one is empty, and allows all. */
export class Safelist {
  /** Whether every other operation is refused. Clients may send a listed one by its id either way. */
  readonly isEnforced: boolean;
  readonly #lists: Partial<Record<Source, List>> = {};
  readonly #listeners: (() => void)[] = [];

  constructor({ SAFELIST, SAFELIST_ONLY }: Partial<SafelistRuntime['settings']> = {}) {
    this.isEnforced = SAFELIST_ONLY ?? SAFELIST !== undefined;
  }

  static async follow(runtime: SafelistRuntime): Promise<Safelist> {
    const { SAFELIST, APOLLO_UPLINK_URL } = runtime.settings;
    const safelist = new Safelist(runtime.settings);
    if (safelist.isEnforced && !SAFELIST && !APOLLO_UPLINK_URL) {
      throw new StartupError('The setting SAFELIST_ONLY needs a list: set SAFELIST, or APOLLO_UPLINK_URL.');
    }
    if (SAFELIST) await safelist.#followFile(runtime, SAFELIST);
    await followList(runtime, PUBLISHED_OPERATIONS, (operations) => safelist.#replace('registry', operations));
    return safelist;
  }

  textOf(id: string): string | undefined {
    return this.#lists.file?.textsById.get(id) ?? this.#lists.registry?.textsById.get(id);
  }

  allows(document: DocumentNode): boolean {
    if (!this.isEnforced) return true;
    const fingerprint = fingerprintOf(document);
    return Object.values(this.#lists).some(({ fingerprints }) => fingerprints.has(fingerprint));
  }

  onChange(listener: () => void): void {
    this.#listeners.push(listener);
  }

  async #replace(source: Source, operations: readonly ListedOperation[]): Promise<void> {
    this.#lists[source] = await listOf(operations, this.#lists[source]);
    for (const listener of this.#listeners) listener();
  }

  async #readFile(file: string): Promise<void> {
    const text = readTextFile(file);
    try {
      await this.#replace('file', parseManifest(text));
    } catch (error) {
      throw new StartupError(
        `The setting SAFELIST must name a persisted query manifest, and ${file} is not one (${toError(error).message}).`,
      );
    }
  }

  async #followFile(runtime: SafelistRuntime, file: string): Promise<void> {
    const { logger } = runtime;
    let version = await versionOf(file);
    await this.#readFile(file);
    const reload = async (): Promise<void> => {
      const previous = version;
      version = await versionOf(file);
      if (version === previous) return;
      await this.#readFile(file).then(
        () => logger.info({ event: 'safelist-loaded' }, 'Loaded a changed safelist'),
        (error) =>
          logger.error({ event: 'safelist-refused' }, `Kept the last good safelist. ${toError(error).message}`),
      );
    };
    poll(runtime, () => FILE_POLL_MS, reload);
  }
}
