import { hash, randomUUID } from 'node:crypto';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { type Logger, toError } from '@backline/service';
import type { z } from 'zod';
import type { RegistryRuntime } from './settings.ts';

/** The last thing of one kind that the registry said, kept on disk for a start while it is down. */
export class SavedCopy<Value> {
  readonly #file: string;
  readonly #shape: z.ZodType<Value>;
  readonly #logger: Logger;

  constructor({ settings, logger }: RegistryRuntime, kind: string, shape: z.ZodType<Value>) {
    // Gateways of other registries and variants may share the folder.
    const source = hash('sha256', `${settings.APOLLO_UPLINK_URL} ${settings.APOLLO_GRAPH_REF}`).slice(0, 16);
    this.#file = resolve(settings.UPLINK_COPY_DIR, source, `${kind}.json`);
    this.#shape = shape;
    this.#logger = logger;
  }

  /** Undefined if there is none that can be read. `cause` is why the registry could not be asked. */
  async fallBack(cause: unknown): Promise<Value | undefined> {
    try {
      const value = this.#shape.parse(JSON.parse(await readFile(this.#file, 'utf8')));
      const message = `Starting from ${this.#file}, as the registry does not answer (${toError(cause).message})`;
      this.#logger.warn({ event: 'saved-copy-used' }, message);
      return value;
    } catch {
      return undefined;
    }
  }

  async save(value: Value): Promise<void> {
    const draft = `${this.#file}.${randomUUID()}.tmp`;
    try {
      await mkdir(dirname(draft), { recursive: true, mode: 0o700 });
      await writeFile(draft, JSON.stringify(value), { flush: true });
      await rename(draft, this.#file);
    } catch (error) {
      const message = `Cannot write in UPLINK_COPY_DIR, so a restart needs the registry (${toError(error).message})`;
      this.#logger.warn({ event: 'saved-copy-failed' }, message);
    }
  }
}
