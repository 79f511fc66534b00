import { processUsage } from '../support/process-usage.ts';
import { median, percentile } from '../support/statistics.ts';
import { type Contender, type RunningContender, type Setup, startContender } from './contenders.ts';
import { readCounters } from './counters.ts';
import { Load, type Workload } from './load.ts';
import type { Testbed } from './testbed.ts';

/** V8 shrinks the heap of a process that idles, so none is left waiting while the others warm up. */
const WARM_UP_TURNS = 4;

export interface Schedule {
  contenders: readonly Contender[];
  hiveRuntime: NonNullable<Setup['hiveRuntime']>;
  /** In place of each workload's own. */
  grafbaseCache: Setup['grafbaseCache'];
  warmUpSeconds: number;
  rounds: number;
  seconds: number;
}

export interface Entrant {
  name: Contender;
  testbed: Testbed;
  workload: Workload;
}

export interface Round {
  rps: number;
  p50Ms: number;
  p99Ms: number;
  /** The gateway's CPU time for one request. */
  cpuMs: number;
  /** The same for all subgraphs together, without PostgreSQL. */
  subgraphCpuMs: number;
  /** How many requests reached a subgraph, for each one sent to the gateway. */
  subgraphFetches: number;
  /** The share of requests that the response cache answered. Only Backline reports this and the next. */
  responseHitRate?: number | undefined;
  /** The share of the other requests' fetches that needed no call of their own. */
  fetchHitRate?: number | undefined;
}

/** Each figure is the median of the rounds. */
export type Figures = Round & { peakMemoryMb: number; rounds: Round[] };
export type Results = Partial<Record<Contender, Figures>>;

type Totals = Record<'cpuMs' | 'subgraphCpuMs' | 'subgraphFetches' | 'responseHits' | 'fetches' | 'calls', number>;

async function readTotals(
  { subgraphPids, subgraphMetricsUrls }: Testbed,
  { pid, metricsUrl }: RunningContender,
): Promise<Totals> {
  const counters = await readCounters([...subgraphMetricsUrls, ...(metricsUrl ? [metricsUrl] : [])]);
  return {
    cpuMs: processUsage(pid).cpuMs,
    subgraphCpuMs: Object.values(subgraphPids).reduce((sum, each) => sum + processUsage(each).cpuMs, 0),
    subgraphFetches: counters('backline_subgraph_request_seconds_count'),
    responseHits: counters('backline_gateway_reply_cache_total', 'outcome="hit"'),
    fetches: counters('backline_gateway_fetches_total'),
    calls: counters('backline_gateway_fetches_total', 'source="network"'),
  };
}

async function timeRound(testbed: Testbed, server: RunningContender, send: () => Promise<number[]>): Promise<Round> {
  const before = await readTotals(testbed, server);
  const startedAt = performance.now();
  const durations = await send();
  const rps = (durations.length * 1000) / (performance.now() - startedAt);
  const after = await readTotals(testbed, server);
  const each = (name: keyof Totals): number => (after[name] - before[name]) / durations.length;
  return {
    rps,
    cpuMs: each('cpuMs'),
    subgraphCpuMs: each('subgraphCpuMs'),
    subgraphFetches: each('subgraphFetches'),
    responseHitRate: server.metricsUrl ? each('responseHits') : undefined,
    fetchHitRate: each('fetches') > 0 ? 1 - each('calls') / each('fetches') : undefined,
    p50Ms: percentile(durations, 0.5),
    p99Ms: percentile(durations, 0.99),
  };
}

function summarise(rounds: Round[], pid: number): Figures {
  const names = Object.keys(rounds[0] ?? {}) as (keyof Round)[];
  const medians = names.map((name) => {
    const values = rounds.flatMap((round) => round[name] ?? []);
    return [name, values.length > 0 ? median(values) : undefined];
  });
  return { ...(Object.fromEntries(medians) as Round), peakMemoryMb: processUsage(pid).peakMemoryMb, rounds };
}

/** Fills the services' own caches, through a gateway that keeps none of their early answers. */
async function settleServices({ name, testbed, workload }: Entrant): Promise<void> {
  await using server = await startContender(name === 'ref' ? 'ref' : 'backline', { testbed, isCaching: false });
  const faults = await new Load('a gateway', server.url).settle(workload.calls);
  if (faults[0]) console.log(`${faults.length} early answers were asked for again, such as: ${faults[0].message}\n`);
}

/** Starts each gateway afresh and fills its caches. They take short turns, so that a slow spell on the machine falls on all. */
export async function measure(entrants: readonly Entrant[], schedule: Schedule): Promise<Results> {
  for (const entrant of new Map(entrants.map((each) => [each.testbed, each])).values()) {
    if (entrant.workload.fillsServices) await settleServices(entrant);
  }
  await using servers = new AsyncDisposableStack();
  const runners = [];
  for (const { name, testbed, workload } of entrants) {
    const { isCaching, calls, traffic } = workload;
    const { hiveRuntime, grafbaseCache = workload.grafbaseCache } = schedule;
    const server = servers.use(await startContender(name, { testbed, isCaching, hiveRuntime, grafbaseCache }));
    const load = new Load(name, server.url);
    if (name !== 'apolloGateway') await load.runEach(calls);
    runners.push({ name, testbed, server, load, traffic, warmUp: traffic(0), rounds: [] as Round[] });
  }
  for (let turn = 0; turn < WARM_UP_TURNS; turn += 1) {
    for (const { load, warmUp } of runners) await load.runFor(schedule.warmUpSeconds / WARM_UP_TURNS, warmUp);
  }
  for (let round = 1; round <= schedule.rounds; round += 1) {
    for (const { testbed, server, load, traffic, rounds } of round % 2 === 1 ? runners : runners.toReversed()) {
      rounds.push(await timeRound(testbed, server, () => load.runFor(schedule.seconds, traffic(round))));
    }
  }
  return Object.fromEntries(runners.map(({ name, server, rounds }) => [name, summarise(rounds, server.pid)]));
}
