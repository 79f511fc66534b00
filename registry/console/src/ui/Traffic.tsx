import type { ReactNode } from 'react';
import type { PointFragment, StatsFragment } from '../generated/graphql.ts';
import { count, duration, share } from './format.tsx';

type Measure = (stats: PointFragment['stats']) => number | null;

interface PlotProps {
  title: string;
  points: readonly PointFragment[];
  /** Two measures, by name. The second is never the larger, and is drawn over the first. */
  series: [[string, Measure], [string, Measure]];
  format(value: number): string;
  tone: string;
}

function labelOf({ start }: PointFragment, points: readonly PointFragment[]): string {
  const isDaily = Date.parse(points[1]?.start ?? '') - Date.parse(points[0]?.start ?? '') > 3_600_000;
  const form = isDaily
    ? ({ day: 'numeric', month: 'short', timeZone: 'UTC' } as const)
    : ({ weekday: 'short', hour: 'numeric' } as const);
  return new Date(start).toLocaleString('en', form);
}

function Plot({ title, points, series, format, tone }: PlotProps): ReactNode {
  const most = Math.max(0, ...points.map(({ stats }) => series[0][1](stats) ?? 0));
  const ends = [points[0], points.at(-1)].map((point) => point && labelOf(point, points));
  return (
    <figure className={tone}>
      <figcaption>
        {title}
        {series.map(([name], layer) => (
          <span key={name} className={`legend layer-${layer}`}>
            {name}
          </span>
        ))}
      </figcaption>
      <p className="axis">{format(most)}</p>
      <svg
        role="img"
        aria-label={`${title}, at most ${format(most)}`}
        viewBox={`0 0 ${points.length} 1`}
        preserveAspectRatio="none"
      >
        {points.map((point, x) => (
          <g key={point.start}>
            <title>
              {`${labelOf(point, points)}: ${series.map(([name, read]) => `${name} ${format(read(point.stats) ?? 0)}`).join(', ')}`}
            </title>
            {series.map(([name, read], layer) => {
              const value = read(point.stats);
              // One error among thousands of requests must still show.
              const height = value ? Math.max(value / most, 0.015) : 0;
              return (
                <rect key={name} className={`layer-${layer}`} x={x + 0.1} y={1 - height} width={0.8} height={height} />
              );
            })}
          </g>
        ))}
      </svg>
      <p className="axis ends">
        <span>{ends[0]}</span>
        <span>{ends[1]}</span>
      </p>
    </figure>
  );
}

export function Plots({ points }: { points: readonly PointFragment[] }): ReactNode {
  if (points.every(({ stats }) => stats.requests === 0)) {
    return (
      <p className="muted">
        No usage was reported in this time. A gateway reports to the address in APOLLO_USAGE_REPORTING_INGRESS_URL.
      </p>
    );
  }
  const requests: PlotProps['series'] = [
    ['all', ({ requests }) => requests],
    ['with errors', ({ errors }) => errors],
  ];
  const times: PlotProps['series'] = [
    ['95th percentile', ({ p95Ms }) => p95Ms],
    ['median', ({ p50Ms }) => p50Ms],
  ];
  return (
    <div className="plots">
      <Plot title="Requests" points={points} series={requests} format={count} tone="requests" />
      <Plot title="Time" points={points} series={times} format={duration} tone="times" />
    </div>
  );
}

export function Totals({ stats }: { stats: StatsFragment }): ReactNode {
  const figures = {
    Requests: count(stats.requests),
    'With errors': share(stats.errors, stats.requests),
    'From the cache': share(stats.cacheHits, stats.requests),
    Median: duration(stats.p50Ms),
    '95th percentile': duration(stats.p95Ms),
  };
  return (
    <dl className="totals">
      {Object.entries(figures).map(([name, figure]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{figure}</dd>
        </div>
      ))}
    </dl>
  );
}
