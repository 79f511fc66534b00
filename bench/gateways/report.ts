import { figure, table } from '../support/table.ts';
import type { Figures, Results } from './measure.ts';
import { type MemoryReading, MOST_MEMORY_MB } from './memory.ts';
import type { Workload } from './workloads.ts';

function verdict(name: string, ours: Figures, theirs: Figures, target: Workload['target']): string[] {
  const goal = name === 'apolloGateway' ? target.stock : target.cached;
  const [bySecond, byCpu] = [ours.rps / theirs.rps, theirs.cpuMs / ours.cpuMs];
  const isMet = target.figure === 'rps' ? bySecond >= goal : byCpu >= goal && bySecond >= 1;
  const unit = target.figure === 'rps' ? 'requests/s' : 'per CPU-second';
  return [`${figure(bySecond)}×`, `${figure(byCpu)}×`, `${goal}× ${unit}: ${isMet ? 'met' : 'MISSED'}`];
}

export function workloadTable(results: Results, { target }: Workload): string {
  const { backline } = results;
  const heading = ['Gateway', 'Requests/s', 'p50 ms', 'p99 ms', 'CPU ms', 'Subgraph CPU ms', 'Peak MB'];
  const rows = Object.entries(results).map(([name, each]) => [
    name,
    ...[each.rps, each.p50Ms, each.p99Ms, each.cpuMs, each.subgraphCpuMs, each.peakMemoryMb],
    ...(backline && each !== backline ? verdict(name, backline, each, target) : []),
  ]);
  return table([...heading, "Backline's requests/s", 'Per CPU-second', 'Target'], rows);
}

export function memoryTable(readings: MemoryReading[]): string {
  return table(
    ['Distinct queries', 'Peak MB', `Under ${MOST_MEMORY_MB} MB`],
    readings.map((each) => [
      each.distinctQueries,
      each.peakMemoryMb,
      each.peakMemoryMb < MOST_MEMORY_MB ? 'met' : 'MISSED',
    ]),
  );
}
