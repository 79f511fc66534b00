import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Environment, StartupError, toError, withoutBlanks } from '@backline/service';
import type { Simulator, startSimulator } from '@backline/simulator';
import { openDataFolder } from '../data-folder.ts';
import { CONFIG_FILE, findSupergraphConfig, readSupergraphConfig, type SupergraphConfig } from '../graph/config.ts';
import { HOME } from '../home.ts';
import { launchPostgres } from '../postgres/server.ts';
import type { Log } from '../processes/log.ts';
import { launchNode, tryNode } from '../processes/node-process.ts';
import { type PauseSignal, type StopSignal, SupervisedProcess } from '../processes/supervised-process.ts';
import { type Plan, type PlannedProcess, planStack } from './plan.ts';

export interface StackOptions {
  /** The settings. PORT (0 takes a free one), HOST and METRICS_PORT are the gateway's. */
  environment: Environment;
  dataDir: string;
  /** Runs against a simulator that is started with these options. */
  offline?: Parameters<typeof startSimulator>[0] | undefined;
  /** Leaves the call budgets at their defaults, which `offline` would raise. */
  keepBudgets?: boolean | undefined;
  /** Settings that hold even against those that `offline` imposes. */
  overrides?: Environment | undefined;
  /**
   * The services to start. The others are down until `start` is called for them. The embedded database starts with a
   * service that cannot do without it, or if `postgres` is listed.
   */
  only?: readonly string[] | undefined;
  /** The ports of services, by name. The others take free ones. */
  ports?: Record<string, number> | undefined;
  /** False leaves the gateway down. */
  gateway?: boolean | undefined;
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
  config: SupergraphConfig;
  subgraphUrls: Record<string, string>;
  /** The folder of the gateway and of each service that was started. */
  folders: Record<string, string>;
  /** Where each process serves its metrics, when METRICS_PORT is set. */
  metricsUrls: Record<string, string>;
  /** What every process is given apart from its own address: enough to start a replica of any of them. */
  environment: Environment;
  /** The name is `gateway`, `postgres` or a service's. One that is stopped here stays stopped. */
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

type Find = (name: string) => SupervisedProcess;

export const POSTGRES = 'postgres';
const READY_WAIT_MS = 10_000;
const START_ATTEMPTS = 3;

/** A port that was free when the stack was planned, and that another program took first. */
class LostPort extends StartupError {}

export function findConfig(): string {
  return findSupergraphConfig() ?? join(HOME, CONFIG_FILE);
}

function chooseProcesses(plan: Plan, { only, gateway = true }: StackOptions): PlannedProcess[] {
  const names = plan.services.map(({ name }) => name);
  const unknown = only?.find((name) => name !== POSTGRES && !names.includes(name));
  if (unknown) throw new StartupError(`There is no service named ${unknown} to start; there are ${names.join(', ')}.`);
  return [...(gateway ? [plan.gateway] : []), ...plan.services.filter(({ name }) => only?.includes(name) ?? true)];
}

function startsPostgres(plan: Plan, options: StackOptions): boolean {
  const uses = chooseProcesses(plan, options).map(({ database }) => database);
  const isWanted = options.only ? options.only.includes(POSTGRES) : uses.includes('optional');
  return plan.postgres !== undefined && (isWanted || uses.includes('required'));
}

/** Registers the processes' clean-ups so that they stop in the order that requests flow. */
function supervise(plan: Plan, environment: Environment, options: StackOptions, cleanUps: AsyncDisposableStack): Find {
  const { log = () => {} } = options;
  const isDatabaseLeftDown = plan.postgres !== undefined && !startsPostgres(plan, options);
  const toSupervised = ({ name, folder, address, database }: PlannedProcess): SupervisedProcess => {
    const settings = { ...environment, ...address };
    if (database === 'optional' && isDatabaseLeftDown) settings.DATABASE_URL = undefined;
    return new SupervisedProcess(name, launchNode(name, folder, settings, log), log);
  };
  const tiers = [
    plan.postgres ? [new SupervisedProcess(POSTGRES, launchPostgres(plan.postgres), log)] : [],
    plan.services.filter((service) => !service.callsServices).map(toSupervised),
    plan.services.filter((service) => service.callsServices).map(toSupervised),
    [toSupervised(plan.gateway)],
  ];
  for (const tier of tiers) cleanUps.defer(async () => void (await Promise.all(tier.map((each) => each.stop()))));
  // A suspended process would hold up the drain of each one that uses it.
  cleanUps.defer(() => {
    for (const each of tiers.flat()) each.pause('SIGCONT');
  });
  return (name) => {
    const found = tiers.flat().find((candidate) => candidate.name === name);
    if (!found) throw new StartupError(`This stack has no process named ${name}.`);
    return found;
  };
}

/** A process that listens but is not ready, such as one whose database is down, delays the start without stopping it. */
async function becomesReady({ origin }: PlannedProcess, signal: AbortSignal): Promise<boolean> {
  const deadline = Date.now() + READY_WAIT_MS;
  while (Date.now() < deadline) {
    signal.throwIfAborted();
    const response = await fetch(`${origin}/readyz`, { signal: AbortSignal.timeout(READY_WAIT_MS) }).catch(() => {});
    await response?.body?.cancel();
    if (response?.ok) return true;
    await sleep(50);
  }
  return false;
}

async function startProcesses(plan: Plan, find: Find, options: StackOptions): Promise<void> {
  const { log, only, signal = new AbortController().signal } = options;
  const chosen = chooseProcesses(plan, options);
  const start = async (name: string): Promise<void> => {
    signal.throwIfAborted();
    await find(name).start();
    log?.({ service: name, level: 'info', event: 'started', msg: 'Started.', pid: find(name).pid });
  };
  const isDatabaseRequired = chosen.some(({ database }) => database === 'required');
  const postgres = (startsPostgres(plan, options) ? start(POSTGRES) : Promise.resolve()).catch((error) => {
    if (isDatabaseRequired || signal.aborted) throw error;
    log?.({ service: POSTGRES, level: 'warn', msg: `${toError(error).message} Caches are kept in memory alone.` });
  });
  const processes = chosen.map(async ({ name, database }) => {
    if (database === 'required') await postgres;
    await start(name);
  });
  await Promise.all([postgres, ...processes]).catch((error) => {
    throw /already in use|could not create any TCP/.test(toError(error).message) ? new LostPort(error.message) : error;
  });

  const expected = chosen.filter((process) => process !== plan.gateway || !only);
  await Promise.all(
    expected.map(async (process) => {
      if (await becomesReady(process, signal)) return;
      log?.({ service: process.name, level: 'warn', msg: 'Running, but something that it needs does not answer.' });
    }),
  );
}

async function attemptStart(options: StackOptions): Promise<Stack> {
  const { offline, keepBudgets, overrides } = options;
  await using cleanUps = new AsyncDisposableStack();
  const given = withoutBlanks({ ...options.environment, ...overrides });
  const config = readSupergraphConfig(options.config ?? findConfig(), given);
  const data = cleanUps.adopt(openDataFolder(options.dataDir), (folder) => folder.release());
  const simulator = offline && (await (await import('@backline/simulator')).startSimulator(offline));
  cleanUps.defer(() => simulator?.close());

  const plan = await planStack({ given, config, data, simulator, keepBudgets, servicePorts: options.ports });
  const environment = { ...plan.environment, ...overrides };
  const find = supervise(plan, environment, options, cleanUps);
  const failed = new AbortController();
  const signal = AbortSignal.any([failed.signal, ...(options.signal ? [options.signal] : [])]);
  try {
    await Promise.race([startProcesses(plan, find, { ...options, signal }), rejectOn(signal)]);
  } finally {
    failed.abort();
  }

  const folders = Object.fromEntries(chooseProcesses(plan, options).map(({ name, folder }) => [name, folder]));
  const closed = new AbortController();
  const kept = cleanUps.move();
  kept.defer(() => closed.abort());
  let closing: Promise<void> | undefined;
  return {
    origin: plan.gateway.origin,
    url: `${plan.gateway.origin}/graphql`,
    simulator,
    config,
    subgraphUrls: plan.subgraphUrls,
    folders,
    metricsUrls: Object.fromEntries(
      [plan.gateway, ...plan.services].flatMap(({ name, metricsUrl }) => (metricsUrl ? [[name, metricsUrl]] : [])),
    ),
    environment,
    stop: (name, stopSignal) => find(name).stop(stopSignal),
    start: (name) => find(name).start(),
    pause: (name, pauseSignal) => find(name).pause(pauseSignal),
    async restart(name) {
      const folder = folders[name];
      if (folder) await tryNode(name, folder, environment, closed.signal);
      await find(name).stop();
      closed.signal.throwIfAborted();
      await find(name).start();
    },
    pid: (name) => find(name).pid,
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
