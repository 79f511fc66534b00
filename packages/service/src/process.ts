import { findMisspeltSettings, readEnvironment } from './environment.ts';
import { StartupError } from './errors.ts';
import { keepHeapTight } from './heap.ts';
import { serveMetrics } from './metrics-server.ts';
import { createRuntime, type Runtime } from './runtime.ts';
import { settingWarnings } from './setting-warnings.ts';
import { processSettings, type SettingsOf, type SettingsShape } from './settings.ts';

/** What a process tells a parent that started it with an IPC channel. */
export type ProcessMessage = { type: 'listening'; origin: string } | { type: 'refused'; reason: string };

export interface ProcessDefinition<Shape extends SettingsShape> {
  name: string;
  settings: Shape;
  /** It is neither a gateway nor a subgraph, so production asks it for no SUBGRAPH_SECRET. */
  isOutsideGraph?: boolean;
  /** Starts to listen, registers its clean-ups with the runtime, and resolves to its origin. */
  start(runtime: Runtime<SettingsOf<Shape>>): Promise<string>;
}

function tellParent(message: ProcessMessage): Promise<unknown> {
  return new Promise((resolve) => (process.connected ? process.send?.(message, resolve) : resolve(undefined)));
}

function stopWhenAsked(runtime: Runtime): void {
  let isStopping = false;
  const stop = async (): Promise<void> => {
    if (isStopping) return;
    isStopping = true;
    setTimeout(() => process.exit(1), runtime.settings.SHUTDOWN_TIMEOUT_MS).unref();
    await runtime.close();
    process.exit(0);
  };
  // `disconnect` means that the parent is gone, even by `kill -9`.
  for (const event of ['SIGTERM', 'SIGINT', 'SIGHUP', 'disconnect']) process.on(event, stop);
  if (process.send && !process.connected) void stop();
}

function warnOfSettings({ environment, logger }: Runtime, own: SettingsShape): void {
  const shape = { ...processSettings, ...own };
  // The `backline` command knows every process's settings, and has already looked for misspelt ones.
  const isFromCommand = process.connected && environment.BACKLINE_ENV_FILE === 'none';
  const misspelt = isFromCommand ? [] : findMisspeltSettings(Object.keys(shape));
  for (const warning of [...misspelt, ...settingWarnings(shape, environment)]) {
    logger.warn({ event: 'setting-warning' }, warning);
  }
}

/** The whole life of a process: settings, start, and a drain on SIGTERM. */
export async function runProcess<Shape extends SettingsShape>(definition: ProcessDefinition<Shape>): Promise<void> {
  try {
    const runtime = await createRuntime(definition.name, definition.settings, readEnvironment(), undefined, definition);
    const { METRICS_PORT, HOST } = runtime.settings;
    warnOfSettings(runtime, definition.settings);
    keepHeapTight();
    stopWhenAsked(runtime);
    process.on('unhandledRejection', (err) => runtime.logger.error({ err }, 'Unhandled rejection'));
    if (METRICS_PORT !== undefined) runtime.onClose(await serveMetrics(runtime.metrics, METRICS_PORT, HOST));
    const origin = await definition.start(runtime);
    runtime.logger.info({ event: 'listening', origin }, `Listening at ${origin}`);
    await tellParent({ type: 'listening', origin });
  } catch (error) {
    if (!(error instanceof StartupError)) throw error;
    if (process.connected) await tellParent({ type: 'refused', reason: error.message });
    else console.error(error.message);
    process.exit(1);
  }
}
