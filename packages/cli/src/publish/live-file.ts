import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { LiveGraph, Published } from '@backline/checks/report';
import { type Environment, StartupError, toError } from '@backline/service';
import { tryLock } from '../file-lock.ts';
import { SUPERGRAPH_FILE } from '../graph/config.ts';
import { displayPath, readSource } from '../graph/files.ts';
import { writeAtomically } from '../graph/write-atomically.ts';

const LOCK_WAIT_MS = 120_000;

/** Composition is slow to load, and a command that talks to a registry does without it. */
const loadChecks = (): Promise<typeof import('@backline/checks')> => import('@backline/checks');

export function liveFile(given: string | undefined): string {
  if (!given?.trim()) {
    throw new StartupError(
      'Name the file that the gateways read, with --supergraph or SUPERGRAPH, or a registry, with APOLLO_REGISTRY_URL.',
    );
  }
  if (/^https?:\/\//i.test(given)) {
    throw new StartupError(
      'The live supergraph must be a file, not a URL. Give --supergraph the file that this URL serves.',
    );
  }
  return resolve(given.trim());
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

async function read(path: string): Promise<Published> {
  const supergraph = readSource(existing(path));
  return { supergraph, history: (await loadChecks()).historyIn(supergraph, displayPath(path)) };
}

/** The supergraph file that gateways read. `environment` has their limits. */
export function openLiveFile(path: string, environment?: Environment): LiveGraph {
  return {
    name: displayPath(path),
    history: async () => (await read(path)).history,
    async publish(proposal) {
      const { review, withHistory } = await loadChecks();
      const file = existing(path);
      // Other publishers wait from the read to the write, so that each builds on what the last one left.
      const release = proposal.dryRun ? undefined : await lock(file);
      try {
        const { result, report, next } = await review(proposal, {
          ...(await read(file)),
          name: 'the live supergraph',
          environment,
        });
        const { supergraph, history } = next;
        if (result === 'replaced' && supergraph) await writeAtomically(file, withHistory(supergraph, history));
        return { result, report };
      } finally {
        release?.();
      }
    },
  };
}
