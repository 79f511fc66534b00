import './TourChart.css';
import type { ReactNode } from 'react';
import { isPresent } from '../api/connections.ts';
import { useUnit } from '../concerts/UnitSwitch.tsx';
import type { ConcertFragment } from '../generated/graphql.ts';
import { formatDay } from '../ui/format.ts';

/** Each stop is a bar from its low to its high, on one scale. A stop that lacks either is left out, not drawn at 0. */
export function TourChart({ stops }: { stops: readonly ConcertFragment[] }): ReactNode {
  const unit = useUnit();
  const bars = stops.flatMap(({ weather, ...stop }) => {
    const { high, low } = weather?.[unit] ?? {};
    if (!isPresent(high) || !isPresent(low)) return [];
    return [{ ...stop, high, low, isLastYear: weather?.basis === 'LAST_YEAR' }];
  });
  if (bars.length < 2) return null;

  const warmest = Math.max(...bars.map(({ high }) => high));
  const coldest = Math.min(...bars.map(({ low }) => low));
  const share = (degrees: number): string => `${(100 * degrees) / (warmest - coldest || 1)}%`;
  const summary = `Highs and lows at ${bars.length} concerts, from ${coldest}°${unit} to ${warmest}°${unit}`;

  return (
    <figure className="panel chart">
      <figcaption className="cluster">
        <span className="title">Highs and lows along the tour, °{unit}</span>
        <span className="chart-key">Forecast</span>
        <span className="chart-key last-year">That day last year</span>
      </figcaption>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll a long tour. */}
      <div className="chart-plot" role="img" aria-label={summary} tabIndex={0}>
        {bars.map(({ id, date, venue, high, low, isLastYear }) => (
          <div key={id} className="chart-stop">
            <div className="chart-track">
              <div
                className={isLastYear ? 'chart-bar last-year' : 'chart-bar'}
                style={{ top: share(warmest - high), bottom: share(low - coldest) }}
              >
                <span>{high}°</span>
                <span>{low}°</span>
              </div>
            </div>
            <b title={venue?.city ?? undefined}>{venue?.city}</b>
            <span>{formatDay(date, { day: 'numeric', month: 'short' })}</span>
          </div>
        ))}
      </div>
    </figure>
  );
}
