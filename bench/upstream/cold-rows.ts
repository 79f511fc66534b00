import { setTimeout as sleep } from 'node:timers/promises';
import type { Environment } from '@backline/service';
import { type Artist, type SampleData, type Simulator, startSimulator } from '@backline/simulator';
import type { Operation } from '../../e2e/support/ask.ts';
import { allRows, GENERATED_ARTISTS, type Row, runRow, shortfall } from '../../e2e/support/call-counts.ts';
import { type MusicStack, openMusicStack } from '../../e2e/support/music-stack.ts';
import { median } from '../support/statistics.ts';
import { table } from '../support/table.ts';
import { BASELINE, NO_BUDGETS, NO_DEADLINES } from './settings.ts';

const CALL_MS = 170;
const ALLOWANCE_MS = 60;
/** Longer than a batcher's gap between rounds, and than Ticketmaster's spacing. */
const REST_MS = 650;
const WARM_UP_ARTISTS = 300;

interface Sample {
  calls: number;
  milliseconds: number;
}

/** The same operation about another artist, or one of that artist's songs. */
function about(artist: Artist | undefined, { query, variables }: Operation, { songs }: SampleData): Operation {
  const song = songs.findLast(({ album }) => album.artist === artist);
  return { query, variables: { ...variables, name: artist?.name, id: String(song?.id) } };
}

/** Gets the code compiled, as it is in a server that has been up for a while. Its caches are then thrown away. */
async function warmUp(): Promise<void> {
  const simulator = await startSimulator({ generatedArtists: WARM_UP_ARTISTS });
  const { data } = simulator;
  const stack = await openMusicStack(simulator, { ...NO_BUDGETS, UPSTREAM_BATCHING: '0', TICKETMASTER_API_KEY: '' });
  const operations = allRows(data).flatMap((row) => row.operations.slice(0, 1));
  for (const artist of data.generated) {
    await Promise.all(operations.map((operation) => stack.ask(about(artist, operation, data))));
  }
  await stack.close();
  await simulator.close();
}

/** Rehearses on an artist that no row touches, which leaves the plans and connections warm and the data cold. */
async function prepare(row: Row, stack: MusicStack, simulator: Simulator): Promise<void> {
  const before = row.before ? [row.before] : [];
  const { data } = simulator;
  const understudy = data.generated.find(({ genre }) => genre === 'Pop');
  simulator.setDelay(0);
  const rehearsals = row.operations.filter(({ variables }) => variables).map((each) => about(understudy, each, data));
  // As another client, so that it leaves the row its whole share of each budget.
  await Promise.all(rehearsals.map((operation) => stack.askAs(1)(operation)));
  await Promise.all(before.map((operation) => stack.ask(operation)));
  await sleep(REST_MS);
  simulator.setDelay(CALL_MS);
  simulator.resetCalls();
}

async function sample(row: Row, simulator: Simulator, settings: Environment): Promise<Sample> {
  const stack = await openMusicStack(simulator, { ...settings, ...row.settings });
  try {
    await prepare(row, stack, simulator);
    const startedAt = performance.now();
    const answers = await runRow(row, stack.ask);
    const milliseconds = performance.now() - startedAt;
    const problem = shortfall(row, answers);
    if (problem) throw new Error(`"${row.name}" was not answered in full: ${problem}`);
    return { calls: simulator.calls(), milliseconds };
  } finally {
    await stack.close();
  }
}

function floorMs({ rounds, spacing }: Row): number {
  return rounds * CALL_MS + (spacing ? spacing.gaps * Math.max(spacing.ms - CALL_MS, 0) : 0);
}

export async function reportColdRows(samples: number): Promise<void> {
  await warmUp();
  const simulator = await startSimulator({ generatedArtists: GENERATED_ARTISTS });
  const lines: (string | number)[][] = [];
  console.log(`\nCold caches, ${CALL_MS} ms a call. Median of ${samples}, and one run of the baseline.\n`);
  for (const row of allRows(simulator.data)) {
    const baseline = await sample(row, simulator, { ...NO_BUDGETS, ...BASELINE, ...NO_DEADLINES });
    const runs: Sample[] = [];
    while (runs.length < samples) runs.push(await sample(row, simulator, {}));
    const times = runs.map((run) => Math.round(run.milliseconds));
    const milliseconds = median(times);
    const over = milliseconds - floorMs(row);
    const calls = Math.max(...runs.map((run) => run.calls));
    const verdict = over <= ALLOWANCE_MS ? 'yes' : 'NO';
    const latencies = [milliseconds, Math.min(...times), baseline.milliseconds, floorMs(row)];
    lines.push([row.name, calls, baseline.calls, ...latencies, over, verdict]);
  }
  const heading = [
    'Query',
    'Calls',
    'Baseline calls',
    'Median ms',
    'Best ms',
    'Baseline ms',
    'Floor ms',
    'Over',
    `Within ${ALLOWANCE_MS}`,
  ];
  console.log(table(heading, lines));
  await simulator.close();
}
