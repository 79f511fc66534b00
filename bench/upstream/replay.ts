import { startPostgres, type TemporaryPostgres } from '@backline/cli';
import type { Environment } from '@backline/service';
import { type Simulator, startSimulator } from '@backline/simulator';
import pg from 'pg';
import { figure, table } from '../support/table.ts';
import { BASELINE } from './settings.ts';
import { type SimulatedClock, simulatedClock } from './simulated-clock.ts';
import { Site, type Traffic } from './site.ts';

const ARTISTS = 2000;
const CALL_MS = 170;
const WANTED_SHARE = 0.99;

/** Visits a minute, each tried until one fails. */
const BASELINE_RATES = [1, 2, 3, 4, 5];
const COLD_RATES = [12, 15, 20, 25];
const WARM_RATES = [300, 1000, 3000];
const BASELINE_VISITS = 200;
/** So short a run has few visits, so each rate is tried on several new sites. */
const COLD_MINUTES = 5;
const COLD_RUNS = 10;
const WARM_UP_RATE = 10;
const WARM_MINUTES = 3;
const NO_CALLS_RATE = 1000;

export const SITES = ['baseline', 'cold', 'warm'] as const;

interface Options {
  sites: readonly (typeof SITES)[number][];
  /** In place of each site's own. */
  rates: number[] | undefined;
  warmUpVisits: number;
}

interface Rig {
  simulator: Simulator;
  postgres: TemporaryPostgres;
  clock: SimulatedClock;
}

interface Trial extends Traffic {
  rate: number;
}

const passes = ({ withData, pages }: Traffic): boolean => withData >= pages * WANTED_SHARE;
const percent = (some: number, all: number): string => `${((100 * some) / all).toFixed(1)}%`;

function together(runs: Traffic[]): Traffic {
  const sum = (name: keyof Traffic): number => runs.reduce((total, run) => total + run[name], 0);
  return {
    visits: sum('visits'),
    flawless: sum('flawless'),
    pages: sum('pages'),
    withData: sum('withData'),
    warned: sum('warned'),
    missed: sum('missed'),
    calls: sum('calls'),
    throttled: sum('throttled'),
    busiestMinute: Math.max(...runs.map((run) => run.busiestMinute)),
  };
}

async function emptyDatabase({ url }: TemporaryPostgres): Promise<Environment> {
  const client = new pg.Client(url);
  await client.connect();
  await client.query('drop schema if exists catalog cascade').finally(() => client.end());
  return { DATABASE_URL: url };
}

async function onNewSite<Result>(
  rig: Rig,
  settings: Environment,
  seed: number,
  use: (site: Site) => Promise<Result>,
): Promise<Result> {
  const site = await Site.open(rig.simulator, settings, seed);
  try {
    return await rig.clock.run(use(site));
  } finally {
    await site.close();
  }
}

async function climb(rates: number[], trafficAt: (rate: number) => Promise<Traffic>): Promise<Trial[]> {
  const trials: Trial[] = [];
  for (const rate of rates) {
    const traffic = await trafficAt(rate);
    trials.push({ rate, ...traffic });
    if (!passes(traffic)) break;
  }
  return trials;
}

function baseline(rig: Rig, rates = BASELINE_RATES): Promise<Trial[]> {
  return onNewSite(rig, BASELINE, 1, (site) => climb(rates, (rate) => site.receive(rate, BASELINE_VISITS)));
}

function cold(rig: Rig, rates = COLD_RATES): Promise<Trial[]> {
  return climb(rates, async (rate) => {
    const runs: Traffic[] = [];
    for (let seed = 1; seed <= COLD_RUNS; seed++) {
      const settings = await emptyDatabase(rig.postgres);
      runs.push(await onNewSite(rig, settings, seed, (site) => site.receive(rate, rate * COLD_MINUTES)));
    }
    return together(runs);
  });
}

/** As the pace rises, the budget counts for less and less. Its limit is a site whose every call is refused. */
async function withNoCalls({ simulator }: Rig, site: Site): Promise<Traffic> {
  await simulator.setFault('itunes', 403);
  return site.receive(NO_CALLS_RATE, NO_CALLS_RATE * WARM_MINUTES).finally(() => simulator.clearFaults());
}

async function warm(rig: Rig, visits: number, rates = WARM_RATES): Promise<{ trials: Trial[]; limit: Traffic }> {
  return onNewSite(rig, await emptyDatabase(rig.postgres), 1, async (site) => {
    await site.receive(WARM_UP_RATE, visits, { skipsRepeats: true });
    // First, as it teaches the store nothing.
    const limit = await withNoCalls(rig, site);
    return { limit, trials: await climb(rates, (rate) => site.receive(rate, rate * WARM_MINUTES)) };
  });
}

function reportLimit(limit: Traffic): void {
  const verdict = passes(limit) ? 'so the budget sets no ceiling' : 'so the budget sets a ceiling';
  const shares = `${percent(limit.withData, limit.pages)} of pages have their data and ${percent(limit.warned, limit.pages)} a warning`;
  console.log(`\nWith every iTunes call refused, ${shares}, ${verdict}.`);
}

function report(title: string, trials: Trial[]): void {
  const best = trials.findLast(passes);
  const verdict = best
    ? `${best === trials.at(-1) ? 'at least ' : ''}${figure(best.rate)} visits a minute, with a warning on ${percent(best.warned, best.pages)} of pages`
    : `fewer than ${trials[0]?.rate} visits a minute`;
  const heading = [
    'Visits a minute',
    'Visits',
    'Pages with data',
    'With a warning',
    'Visits with no error',
    'Searches that missed',
    'Calls a visit',
    'Busiest 60 s',
    'Throttled',
  ];
  const rows = trials.map(
    ({ rate, visits, pages, withData, warned, flawless, missed, calls, busiestMinute, throttled }) => [
      rate,
      visits,
      percent(withData, pages),
      percent(warned, pages),
      percent(flawless, visits),
      percent(missed, visits),
      calls / visits,
      busiestMinute,
      throttled,
    ],
  );
  console.log(`\n${title}: ${verdict}\n\n${table(heading, rows)}`);
}

/** The most visits a minute at which 99% of pages have their data, with the default budgets and iTunes's limit enforced. */
export async function reportReplay({ sites, rates, warmUpVisits }: Options): Promise<void> {
  const postgres = await startPostgres();
  const simulator = await startSimulator({ generatedArtists: ARTISTS, delayMs: CALL_MS, enforceLimits: true });
  try {
    using clock = simulatedClock();
    const rig = { simulator, postgres, clock };
    if (sites.includes('baseline')) report('Baseline', await baseline(rig, rates));
    if (sites.includes('cold')) report(`The first ${COLD_MINUTES} minutes from cold`, await cold(rig, rates));
    if (sites.includes('warm')) {
      const { trials, limit } = await warm(rig, warmUpVisits, rates);
      report(`After ${figure(warmUpVisits)} visits`, trials);
      reportLimit(limit);
    }
  } finally {
    await simulator.close();
    await postgres.close();
  }
}
