import { once } from 'node:events';
import { existsSync, realpathSync } from 'node:fs';
import { join, sep } from 'node:path';
import { composeSubgraphs, describeProblem } from '@backline/checks';
import { readTextFile, toError } from '@backline/service';
import { watch } from 'chokidar';
import type { SupergraphConfig } from '../graph/config.ts';
import { displayPath } from '../graph/files.ts';
import { type GeneratedFile, generateFiles, isOutOfDate } from '../graph/generated-files.ts';
import { loadSubgraphs } from '../graph/load-subgraphs.ts';
import { writeAtomically } from '../graph/write-atomically.ts';
import type { Log } from '../processes/log.ts';
import type { Stack } from './stack.ts';

/** An editor saves in several steps, and a formatter follows it. */
const SETTLE_MS = 100;
const HELD_BACK = 'This change is held back, and the last good graph keeps serving:';
const NOT_SOURCE = /[\\/]src[\\/]generated(?:[\\/]|$)|[\\/]\.[^\\/]*\.sw.$|~$/;

/** A process's own source, and that of the workspace packages that it uses. */
function sourcesOf(folder: string): string[] {
  const { dependencies = {} } = JSON.parse(readTextFile(join(folder, 'package.json')));
  const packages = Object.entries<string>(dependencies)
    .filter(([, version]) => version.startsWith('workspace:'))
    .map(([name]) => join(folder, 'node_modules', name));
  return [folder, ...packages]
    .map((root) => join(root, 'src'))
    .filter((path) => existsSync(path))
    .map((path) => realpathSync(path));
}

function schemaFiles(config: SupergraphConfig, only?: string): string[] {
  return config.subgraphs.flatMap(({ name, schema }) =>
    schema.kind === 'file' && name === (only ?? name) ? [schema.path] : [],
  );
}

function report(log: Log, level: string, msg: string, error?: unknown): void {
  log({ service: 'watch', level, msg, err: error && { message: toError(error).message } });
}

async function write(files: readonly GeneratedFile[], log: Log): Promise<void> {
  for (const { path, content } of files) await writeAtomically(path, content);
  if (files.length > 0) report(log, 'info', `Wrote ${files.map(({ path }) => displayPath(path)).join(', ')}.`);
}

async function recompose(config: SupergraphConfig, log: Log): Promise<GeneratedFile[]> {
  const subgraphs = await loadSubgraphs(config, (sentence) => report(log, 'warn', sentence));
  const { supergraph, problems } = composeSubgraphs(subgraphs);
  if (problems) throw new Error(problems.map(describeProblem).join('\n'));
  return (await generateFiles(config, subgraphs, supergraph)).files.filter(isOutOfDate);
}

/** Catches up with what was saved while nothing watched. Schemas that do not compose leave the last good graph. */
export async function composeBeforeStart(config: SupergraphConfig, log: Log): Promise<void> {
  await recompose(config, log).then(
    (files) => write(files, log),
    (error) => report(log, 'error', HELD_BACK, error),
  );
}

/** Keeps a running stack in step with the files that it was started from. Resolves to its undoing. */
export async function watchStack(stack: Stack, log: Log): Promise<() => Promise<void>> {
  const { config } = stack;
  const inputs = Object.entries(stack.folders).map(([name, folder]) => ({
    name,
    paths: [...sourcesOf(folder), ...schemaFiles(config, name)],
  }));
  const outdated = new Set<string>();
  let mustCompose = false;

  /** The services go first, so that the gateway never asks one for a field that it does not have yet. */
  async function catchUp(): Promise<void> {
    const isComposing = mustCompose;
    const names = [...outdated];
    mustCompose = false;
    outdated.clear();
    try {
      const files = isComposing ? await recompose(config, log) : [];
      await Promise.all(names.map((name) => stack.restart(name)));
      if (names.length > 0) report(log, 'info', `Restarted ${names.join(', ')}.`);
      await write(files, log);
    } catch (error) {
      mustCompose ||= isComposing;
      for (const name of names) outdated.add(name);
      if (!watcher.closed) report(log, 'error', HELD_BACK, error);
    }
  }

  let work = Promise.resolve();
  let timer: NodeJS.Timeout | undefined;
  function schedule(): void {
    clearTimeout(timer);
    timer = setTimeout(() => {
      work = work.then(catchUp);
    }, SETTLE_MS);
  }

  const watched = [config.file, ...schemaFiles(config), ...inputs.flatMap(({ paths }) => paths)];
  const watcher = watch([...new Set(watched)], { ignored: NOT_SOURCE, ignoreInitial: true });
  watcher.on('error', (error) => report(log, 'warn', 'Some files cannot be watched:', error));
  watcher.on('all', (_event, file) => {
    if (file === config.file) return report(log, 'warn', `Start again to use the changed ${displayPath(file)}.`);
    mustCompose ||= schemaFiles(config).includes(file);
    for (const { name, paths } of inputs) {
      if (paths.some((path) => file === path || file.startsWith(path + sep))) outdated.add(name);
    }
    schedule();
  });
  await once(watcher, 'ready');
  return async () => {
    clearTimeout(timer);
    await watcher.close();
  };
}
