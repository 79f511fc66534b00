import { setTimeout as sleep } from 'node:timers/promises';
import { type Environment, StartupError, toError } from '@backline/service';
import { launchPostgres } from '../postgres/server.ts';
import type { Log } from '../processes/log.ts';
import { launchNode } from '../processes/node-process.ts';
import { SupervisedProcess } from '../processes/supervised-process.ts';
import type { Plan, PlannedProcess } from './plan.ts';
import { REGISTRY } from './registry.ts';

export const POSTGRES = 'postgres';
const READY_WAIT_MS = 10_000;

export interface Selection {
  /**
   * The services to start. The others are down until `start` is called for them. The embedded database starts with a
   * service that cannot do without it, or if `postgres` is listed.
   */
  only?: readonly string[] | undefined;
  /** False leaves the gateway down. */
  gateway?: boolean | undefined;
}

function choose(plan: Plan, { only, gateway = true }: Selection): PlannedProcess[] {
  const names = plan.services.map(({ name }) => name);
  const unknown = only?.find((name) => name !== POSTGRES && !names.includes(name));
  if (unknown) throw new StartupError(`There is no service named ${unknown} to start; there are ${names.join(', ')}.`);
  return [
    ...(gateway ? [plan.gateway] : []),
    ...(plan.registry ? [plan.registry] : []),
    ...plan.services.filter(({ name }) => only?.includes(name) ?? true),
  ];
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

/** The processes of one stack, started all at once and stopped in the order that requests flow. */
export class StackProcesses implements AsyncDisposable {
  /** Those that `start` starts, apart from PostgreSQL. */
  readonly chosen: PlannedProcess[];
  /** What each process is given, by its name. */
  readonly settings: Record<string, Environment> = {};
  readonly #awaited: PlannedProcess[];
  readonly #startsPostgres: boolean;
  readonly #tiers: SupervisedProcess[][];
  readonly #log: Log;

  constructor(plan: Plan, environment: Environment, selection: Selection, log: Log) {
    const { only } = selection;
    this.#log = log;
    this.chosen = choose(plan, selection);
    // The gateway is not ready while any service is down.
    this.#awaited = this.chosen.filter((each) => each !== plan.gateway || !only);
    const isWanted = this.#uses('required') || (only ? only.includes(POSTGRES) : this.#uses('optional'));
    this.#startsPostgres = plan.postgres !== undefined && isWanted;

    const supervise = ({ name, folder, own, database }: PlannedProcess): SupervisedProcess => {
      const settings = { ...environment, ...own };
      this.settings[name] = settings;
      if (database === 'optional' && plan.postgres && !isWanted) settings.DATABASE_URL = undefined;
      return new SupervisedProcess(name, launchNode(name, folder, settings, log), log);
    };
    this.#tiers = [
      [supervise(plan.gateway)],
      plan.registry ? [supervise(plan.registry)] : [],
      plan.services.filter((service) => service.callsServices).map(supervise),
      plan.services.filter((service) => !service.callsServices).map(supervise),
      plan.postgres ? [new SupervisedProcess(POSTGRES, launchPostgres(plan.postgres), log)] : [],
    ];
  }

  named(name: string): SupervisedProcess {
    const found = this.#tiers.flat().find((candidate) => candidate.name === name);
    if (!found) throw new StartupError(`This stack has no process named ${name}.`);
    return found;
  }

  /** Resolves when all are ready. Each waits for the database if it uses one, and the gateway for `seed` to fill the registry. */
  async start(signal: AbortSignal, seed?: () => Promise<void>): Promise<void> {
    const postgres = this.#startsPostgres ? this.#startPostgres(signal) : undefined;
    const registry = seed && Promise.resolve(postgres).then(() => this.#start(REGISTRY, signal).then(seed));
    const others = this.chosen.map(async ({ name, database }) => {
      if (name === REGISTRY) return;
      if (database !== 'unused') await postgres;
      if (name === 'gateway') await registry;
      await this.#start(name, signal);
    });
    await Promise.all([postgres, registry, ...others]);
    await Promise.all(
      this.#awaited.map(async (each) => {
        if (await becomesReady(each, signal)) return;
        this.#log({ service: each.name, level: 'warn', msg: 'Running, but something that it needs does not answer.' });
      }),
    );
  }

  async [Symbol.asyncDispose](): Promise<void> {
    // A suspended process would hold up the drain of each one that uses it.
    for (const each of this.#tiers.flat()) each.pause('SIGCONT');
    for (const tier of this.#tiers) await Promise.all(tier.map((each) => each.stop()));
  }

  #uses(database: PlannedProcess['database']): boolean {
    return this.chosen.some((each) => each.database === database);
  }

  async #start(name: string, signal: AbortSignal): Promise<void> {
    signal.throwIfAborted();
    await this.named(name).start();
    this.#log({ service: name, level: 'info', event: 'started', msg: 'Started.', pid: this.named(name).pid });
  }

  async #startPostgres(signal: AbortSignal): Promise<void> {
    try {
      await this.#start(POSTGRES, signal);
    } catch (error) {
      if (this.#uses('required') || signal.aborted) throw error;
      this.#log({
        service: POSTGRES,
        level: 'warn',
        msg: `${toError(error).message} Caches are kept in memory alone.`,
      });
    }
  }
}
