import { processUsage } from '../support/process-usage.ts';
import { startContender } from './contenders.ts';
import { type Call, callOf, Load } from './load.ts';
import { FOUR_SUBGRAPHS, VARIABLE_SETS } from './queries.ts';
import type { Testbed } from './testbed.ts';

const VARIANTS_OF_A_TEXT = 5;

export interface MemoryReading {
  distinctQueries: number;
  peakMemoryMb: number;
}

/** Each adds a response and a fetch to the caches, and each new text a plan and three more fetches. */
function* distinctCalls(from: number, to: number): Generator<Call> {
  for (let n = from; n < to; n += 1) {
    const query = FOUR_SUBGRAPHS.replace('ArtistPage', `Page${Math.floor(n / VARIANTS_OF_A_TEXT)}`);
    yield callOf(query, { name: `Blink-182${' '.repeat(n % VARIANTS_OF_A_TEXT)}` });
  }
}

/** Backline's peak memory after some distinct queries, and after ten times as many. */
export async function measureMemory(testbed: Testbed): Promise<MemoryReading[]> {
  await using server = await startContender('backline', { testbed, isCaching: true });
  const load = new Load('backline', server.url);
  const readings: MemoryReading[] = [];
  for (const distinctQueries of [VARIABLE_SETS, VARIABLE_SETS * 10]) {
    await load.runEach(distinctCalls(readings.at(-1)?.distinctQueries ?? 0, distinctQueries));
    readings.push({ distinctQueries, peakMemoryMb: processUsage(server.pid).peakMemoryMb });
  }
  return readings;
}
