import { once } from 'node:events';
import { join } from 'node:path';
import { type Environment, StartupError, toError, withoutBlanks } from '@backline/service';
import type { Simulator, SimulatorOptions } from '@backline/simulator';
import { openDataFolder } from '../data-folder.ts';
import { CONFIG_FILE, findSupergraphConfig, readSupergraphConfig, type SupergraphConfig } from '../graph/config.ts';
import { HOME } from '../home.ts';
import type { Log } from '../processes/log.ts';
import { tryNode } from '../processes/node-process.ts';
import type { PauseSignal, StopSignal } from '../processes/supervised-process.ts';
import { planStack } from './plan.ts';
import { type LocalRegistry, seed } from './registry.ts';
import { startSimulatorFor } from './simulator.ts';
import { type Selection, StackProcesses } from './stack-processes.ts';

export interface StackOptions extends Selection {
  /** The settings. PORT (0 takes a free one), HOST and METRICS_PORT are the gateway's. */
  environment: Environment;
  dataDir: string;
  /** Runs against a simulator that is started with these options. */
  offline?: SimulatorOptions | undefined;
  /** Leaves the call budgets at their defaults, which `offline` would raise. */
  keepBudgets?: boolean | undefined;
  /** Also runs the registry, on REGISTRY_PORT. The gateway follows it and reports to it. */
  registry?: boolean | undefined;
  /** Settings that hold even against those that `offline` imposes. */
  overrides?: Environment | undefined;
  /** The ports of services, by name. The others take free ones. */
  ports?: Record<string, number> | undefined;
  /** The supergraph.yaml to run: by default the nearest, or else Backline's own. */
  config?: string | undefined;
  log?: Log | undefined;
  /** Gives up a start that is under way. */
  signal?: AbortSignal | undefined;
}

export interface Stack {
  origin: string;
  url: string;
  simulator: Simulator | undefined;
  registry: LocalRegistry | undefined;
  config: SupergraphConfig;
  subgraphUrls: Record<string, string>;
  /** The folder of the gateway and of each service that was started. */
  folders: Record<string, string>;
  /** Where each process serves its metrics, when METRICS_PORT is set. */
  metricsUrls: Record<string, string>;
  /** The settings of all the processes together, without their addresses: enough to start a replica of any of them. */
  environment: Environment;
  /** The name is `gateway`, `registry`, `postgres` or a service's. One that is stopped here stays stopped. */
  stop(name: string, signal?: StopSignal): Promise<void>;
  start(name: string): Promise<void>;
  /** Suspends a process with its connections open, as a hung machine would be, or lets it go on. */
  pause(name: string, signal: PauseSignal): void;
  /** Moves the gateway or a service to its code as it is now. If that does not start, the old process stays. */
  restart(name: string): Promise<void>;
  pid(name: string): number | undefined;
  /** Drains the gateway, then the services, then stops what they use. */
  close(): Promise<void>;
}

const START_ATTEMPTS = 3;

/** A port that was free when the stack was planned, and that another program took first. */
class LostPort extends StartupError {}

export function findConfig(): string {
  return findSupergraphConfig() ?? join(HOME, CONFIG_FILE);
}

async function attemptStart(options: StackOptions): Promise<Stack> {
  const { offline, keepBudgets, overrides } = options;
  await using cleanUps = new AsyncDisposableStack();
  const given = withoutBlanks({ ...options.environment, ...overrides });
  const config = readSupergraphConfig(options.config ?? findConfig(), given);
  const data = cleanUps.adopt(openDataFolder(options.dataDir), (folder) => folder.release());
  const simulator = offline && (await startSimulatorFor(data.path, offline));
  cleanUps.defer(() => simulator?.close());

  const plan = await planStack({
    given,
    config,
    data,
    simulator,
    keepBudgets,
    hasRegistry: options.registry,
    servicePorts: options.ports,
  });
  const { registry } = plan;
  const environment = { ...plan.environment, ...overrides };
  const processes = cleanUps.use(new StackProcesses(plan, environment, options, options.log ?? (() => {})));
  const failed = new AbortController();
  const signal = AbortSignal.any([failed.signal, ...(options.signal ? [options.signal] : [])]);
  try {
    await Promise.race([processes.start(signal, registry && (() => seed(registry, config))), rejectOn(signal)]);
  } catch (error) {
    const { message } = toError(error);
    throw /already in use|could not create any TCP/.test(message) ? new LostPort(message) : error;
  } finally {
    failed.abort();
  }

  const folders = Object.fromEntries(processes.chosen.map(({ name, folder }) => [name, folder]));
  const closed = new AbortController();
  const kept = cleanUps.move();
  kept.defer(() => closed.abort());
  let closing: Promise<void> | undefined;
  return {
    origin: plan.gateway.origin,
    url: `${plan.gateway.origin}/graphql`,
    simulator,
    registry,
    config,
    subgraphUrls: plan.subgraphUrls,
    folders,
    metricsUrls: Object.fromEntries(
      [plan.gateway, ...plan.services, ...(registry ? [registry] : [])].flatMap(({ name, metricsUrl }) =>
        metricsUrl ? [[name, metricsUrl]] : [],
      ),
    ),
    environment,
    stop: (name, stopSignal) => processes.named(name).stop(stopSignal),
    start: (name) => processes.named(name).start(),
    pause: (name, pauseSignal) => processes.named(name).pause(pauseSignal),
    async restart(name) {
      const folder = folders[name];
      if (folder) await tryNode(name, folder, { ...processes.settings[name], METRICS_PORT: undefined }, closed.signal);
      await processes.named(name).stop();
      closed.signal.throwIfAborted();
      await processes.named(name).start();
    },
    pid: (name) => processes.named(name).pid,
    close: () => (closing ??= kept.disposeAsync()),
  };
}

async function rejectOn(signal: AbortSignal): Promise<void> {
  if (!signal.aborted) await once(signal, 'abort');
  signal.throwIfAborted();
}

/** Starts every process at once and resolves when all are ready. If one refuses, none is left running. */
export async function startStack(options: StackOptions): Promise<Stack> {
  for (let attempt = 1; ; attempt += 1) {
    try {
      return await attemptStart(options);
    } catch (error) {
      if (!(error instanceof LostPort) || attempt === START_ATTEMPTS) throw error;
    }
  }
}
