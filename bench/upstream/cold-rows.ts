import { setTimeout as sleep } from 'node:timers/promises';
import type { Environment } from '@backline/service';
import { type Simulator, startSimulator } from '@backline/simulator';
import { median } from '../support/statistics.ts';
import { table } from '../support/table.ts';
import type { Operation } from './ask.ts';
import { type MusicStack, openMusicStack } from './music-stack.ts';
import { allRows, type Row, runRow, shortfall } from './rows.ts';
import { BASELINE } from './settings.ts';

const CALL_MS = 170;
const ALLOWANCE_MS = 60;
/** Longer than a batcher's gap between rounds, and than Ticketmaster's spacing. */
const REST_MS = 650;

interface Sample {
  calls: number;
  milliseconds: number;
}

/** The same operation about something that no row touches. It warms plans and connections, and leaves the data cold. */
function rehearsalOf({ query, variables }: Operation, { data }: Simulator): Operation {
  const artist = data.generated.find(({ genre }) => genre === 'Pop');
  const song = data.songs.findLast(({ album }) => album.artist === artist);
  return { query, variables: { ...variables, name: artist?.name, id: String(song?.id) } };
}

async function prepare(row: Row, stack: MusicStack, simulator: Simulator): Promise<void> {
  const before = row.before ? [row.before] : [];
  simulator.setDelay(0);
  await Promise.all(row.operations.map((operation) => stack.ask(rehearsalOf(operation, simulator))));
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

function floorMs({ rounds, spacingMs = 0 }: Row): number {
  return rounds * CALL_MS + Math.max(spacingMs - CALL_MS, 0);
}

export async function reportColdRows(samples: number): Promise<void> {
  const simulator = await startSimulator({ generatedArtists: 2 });
  const lines: (string | number)[][] = [];
  console.log(`\nCold caches, ${CALL_MS} ms a call. Median of ${samples}, and one run of the baseline.\n`);
  for (const row of allRows(simulator.data)) {
    const baseline = await sample(row, simulator, BASELINE);
    const runs: Sample[] = [];
    while (runs.length < samples) runs.push(await sample(row, simulator, {}));
    const milliseconds = Math.round(median(runs.map((run) => run.milliseconds)));
    const over = milliseconds - floorMs(row);
    const calls = Math.max(...runs.map((run) => run.calls));
    const verdict = over <= ALLOWANCE_MS ? 'yes' : 'NO';
    lines.push([row.name, calls, baseline.calls, milliseconds, baseline.milliseconds, floorMs(row), over, verdict]);
  }
  const heading = [
    'Query',
    'Calls',
    'Baseline calls',
    'ms',
    'Baseline ms',
    'Floor ms',
    'Over',
    `Within ${ALLOWANCE_MS}`,
  ];
  console.log(table(heading, lines));
  await simulator.close();
}
