import { processUsage } from '../support/process-usage.ts';
import { median, percentile } from '../support/statistics.ts';
import { type Contender, type Setup, startContender } from './contenders.ts';
import { Load } from './load.ts';
import type { Testbed } from './testbed.ts';
import type { Workload } from './workloads.ts';

export interface Schedule {
  contenders: readonly Contender[];
  hiveRuntime: Setup['hiveRuntime'];
  warmUpSeconds: number;
  rounds: number;
  seconds: number;
}

interface Round {
  rps: number;
  p50Ms: number;
  p99Ms: number;
  /** The gateway's CPU time for one request. */
  cpuMs: number;
  /** The same for all subgraphs together, without PostgreSQL. */
  subgraphCpuMs: number;
}

export type Figures = Round & { peakMemoryMb: number; rounds: Round[] };
export type Results = Partial<Record<Contender, Figures>>;

async function timeRound(testbed: Testbed, pid: number, send: () => Promise<number[]>): Promise<Round> {
  const cpuOf = (pids: number[]): number => pids.reduce((sum, each) => sum + processUsage(each).cpuMs, 0);
  const subgraphs = Object.values(testbed.subgraphPids);
  const [cpuBefore, subgraphCpuBefore, startedAt] = [cpuOf([pid]), cpuOf(subgraphs), performance.now()];
  const durations = await send();
  return {
    rps: (durations.length * 1000) / (performance.now() - startedAt),
    cpuMs: (cpuOf([pid]) - cpuBefore) / durations.length,
    subgraphCpuMs: (cpuOf(subgraphs) - subgraphCpuBefore) / durations.length,
    p50Ms: percentile(durations, 0.5),
    p99Ms: percentile(durations, 0.99),
  };
}

function summarise(rounds: Round[], pid: number): Figures {
  const middle = (name: keyof Round): number => median(rounds.map((round) => round[name]));
  return {
    rps: middle('rps'),
    p50Ms: middle('p50Ms'),
    p99Ms: middle('p99Ms'),
    cpuMs: middle('cpuMs'),
    subgraphCpuMs: middle('subgraphCpuMs'),
    peakMemoryMb: processUsage(pid).peakMemoryMb,
    rounds,
  };
}

/** Starts each gateway afresh and warms it. They then take turns, so that a slow spell on the machine falls on all. */
export async function measure(testbed: Testbed, workload: Workload, schedule: Schedule): Promise<Results> {
  const { isCaching, calls, traffic } = workload;
  const setup = { environment: testbed.environment, isCaching, hiveRuntime: schedule.hiveRuntime };
  await using servers = new AsyncDisposableStack();
  const runners = [];
  for (const name of schedule.contenders) {
    const { url, pid } = servers.use(await startContender(name, setup));
    const load = new Load(name, url);
    if (name !== 'apolloGateway') await load.runEach(calls);
    await load.runFor(schedule.warmUpSeconds, traffic(0));
    runners.push({ name, pid, load, rounds: [] as Round[] });
  }
  for (let round = 1; round <= schedule.rounds; round += 1) {
    for (const { pid, load, rounds } of round % 2 === 1 ? runners : runners.toReversed()) {
      rounds.push(await timeRound(testbed, pid, () => load.runFor(schedule.seconds, traffic(round))));
    }
  }
  return Object.fromEntries(runners.map(({ name, pid, rounds }) => [name, summarise(rounds, pid)]));
}
