import { median, percentile } from '../support/statistics.ts';
import { figure, table } from '../support/table.ts';
import type { Results, Round } from './measure.ts';
import type { MemoryReading } from './memory.ts';

/** The median, and half of the range that the middle half of the rounds lie in. */
function withSpread(values: number[], unit = ''): string {
  const middle = median(values);
  const spread = (percentile(values, 0.75) - percentile(values, 0.25)) / 2;
  return middle === 0 ? '0' : `${figure(middle)}${unit} ±${Math.round((spread / middle) * 100)}%`;
}

const percent = (share: number | undefined): string => (share === undefined ? '' : `${figure(share * 100)}%`);

function speedTable(results: Results): string {
  const columns = ['rps', 'p50Ms', 'p99Ms', 'cpuMs', 'subgraphCpuMs'] as const;
  const rows = Object.entries(results).map(([name, { rounds, peakMemoryMb }]) => [
    name,
    ...columns.map((column) => withSpread(rounds.map((round) => round[column]))),
    peakMemoryMb,
  ]);
  return table(['Gateway', 'Requests/s', 'p50 ms', 'p99 ms', 'CPU ms', 'Subgraph CPU ms', 'Peak MB'], rows);
}

/** Each ratio is taken within a round, where the two ran side by side. */
function ratioTable(results: Results): string {
  const ours = results.backline?.rounds ?? [];
  const rows = Object.entries(results).map(([name, { rounds, subgraphFetches, responseHitRate, fetchHitRate }]) => {
    const ratio = (of: (own: Round, theirs: Round) => number): string =>
      name === 'backline' || ours.length === 0
        ? ''
        : withSpread(
            rounds.map((theirs, at) => of(ours[at] as Round, theirs)),
            '×',
          );
    return [
      name,
      percent(responseHitRate),
      percent(fetchHitRate),
      subgraphFetches,
      ratio((own, theirs) => own.rps / theirs.rps),
      ratio((own, theirs) => theirs.cpuMs / own.cpuMs),
    ];
  });
  return table(
    ['Gateway', 'Response hits', 'Fetch hits', 'Subgraph fetches', "Backline's requests/s", 'Per CPU-second'],
    rows,
  );
}

export function workloadTables(results: Results): string {
  return `${speedTable(results)}\n\n${ratioTable(results)}`;
}

export function memoryTable(readings: MemoryReading[], ofRef: MemoryReading[] | undefined): string {
  return table(
    ['Distinct queries', 'Peak MB', ...(ofRef ? ['ref'] : [])],
    readings.map((each, at) => [
      each.distinctQueries,
      each.peakMemoryMb,
      ...(ofRef?.[at] ? [ofRef[at].peakMemoryMb] : []),
    ]),
  );
}
