import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { StartupError, toError } from '@backline/service';
import { z } from 'zod';
import { tryLock } from '../file-lock.ts';
import { SUPERGRAPH_FILE } from '../graph/config.ts';
import { displayPath, readSource } from '../graph/files.ts';
import { recoverSubgraphs } from '../graph/recover.ts';
import { writeAtomically } from '../graph/write-atomically.ts';

const RECORD_PREFIX = '# backline-published-v1 ';
const RECORD_HEADING =
  '# The schemas that `backline publish` composed this from, and their earlier versions. Do not edit.';
const VERSIONS_KEPT = 10;
const LOCK_WAIT_MS = 120_000;

/** Null stands for a time when the subgraph was not in the graph. */
const versionShape = z
  .object({
    url: z.string(),
    sdl: z.string(),
    publishedAt: z.string().optional(),
    rolledBackToAt: z.string().optional(),
  })
  .nullable();
const recordShape = z.object({ name: z.string(), versions: z.array(versionShape) });

export type Version = z.output<typeof versionShape>;

/** Each subgraph's published versions, the live one first. */
export type History = ReadonlyMap<string, readonly Version[]>;

export interface LiveSupergraph {
  supergraph: string;
  history: History;
}

export function liveFile(given: string | undefined): string {
  if (!given?.trim()) throw new StartupError('Name the file that the gateways read, with --supergraph or SUPERGRAPH.');
  if (/^https?:\/\//i.test(given)) {
    throw new StartupError(
      'The live supergraph must be a file, not a URL. Give --supergraph the file that this URL serves.',
    );
  }
  return resolve(given.trim());
}

function readHistory(text: string, file: string): History {
  const records = text.split('\n').filter((line) => line.startsWith(RECORD_PREFIX));
  if (records.length === 0) {
    return new Map(recoverSubgraphs(text, file).map(({ name, url, sdl }) => [name, [{ url, sdl }]]));
  }
  try {
    const parsed = records.map((line) => recordShape.parse(JSON.parse(line.slice(RECORD_PREFIX.length))));
    return new Map(parsed.map(({ name, versions }) => [name, versions]));
  } catch (cause) {
    const advice = `Restore the file, or delete its "${RECORD_PREFIX.trim()}" lines to go on without the earlier versions.`;
    throw new StartupError(`The record of what was published in ${file} is damaged. ${advice}`, { cause });
  }
}

/** The history is kept in comments of the supergraph, so that one rename replaces both. */
function serialize({ supergraph, history }: LiveSupergraph): string {
  const records = [...history].map(
    ([name, versions]) => RECORD_PREFIX + JSON.stringify({ name, versions: versions.slice(0, VERSIONS_KEPT) }),
  );
  return `${[supergraph, RECORD_HEADING, ...records].join('\n')}\n`;
}

async function lock(file: string): Promise<() => void> {
  const deadline = Date.now() + LOCK_WAIT_MS;
  while (Date.now() < deadline) {
    try {
      const release = tryLock(`${file}.lock`);
      if (release) return release;
    } catch (cause) {
      throw new StartupError(`Cannot take the lock ${displayPath(file)}.lock (${toError(cause).message}).`, { cause });
    }
    // Two that collide may both be turned away, so they must not try again in step.
    await sleep(50 + Math.random() * 100);
  }
  throw new StartupError(`Another publish has held ${displayPath(file)} for two minutes. Try again when it has ended.`);
}

function existing(path: string): string {
  if (existsSync(path)) return realpathSync(path);
  throw new StartupError(`${displayPath(path)} does not exist. To begin, copy ${SUPERGRAPH_FILE} there.`);
}

export function readLiveSupergraph(path: string): LiveSupergraph {
  const supergraph = readSource(existing(path));
  return { supergraph, history: readHistory(supergraph, displayPath(path)) };
}

/** Keeps other publishers waiting from the read to the write, so that each builds on what the last one left. */
export async function withLiveSupergraph<Result>(
  path: string,
  use: (live: LiveSupergraph, replace: (next: LiveSupergraph) => Promise<void>) => Promise<Result>,
): Promise<Result> {
  const file = existing(path);
  const release = await lock(file);
  try {
    return await use(readLiveSupergraph(file), (next) => writeAtomically(file, serialize(next)));
  } finally {
    release();
  }
}
