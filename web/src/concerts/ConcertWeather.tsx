import {
  Cloud,
  CloudDrizzle,
  CloudFog,
  CloudLightning,
  CloudRain,
  CloudSun,
  type LucideIcon,
  Snowflake,
  Sun,
  Thermometer,
} from 'lucide-react';
import type { ReactNode } from 'react';
import type { ConcertWeatherFragment, Sky, WeatherBasis } from '../generated/graphql.ts';
import { joinFacts } from '../ui/format.ts';
import { useUnit } from './UnitSwitch.tsx';

const ICONS: Record<Sky, LucideIcon> = {
  CLEAR: Sun,
  PARTLY_CLOUDY: CloudSun,
  OVERCAST: Cloud,
  FOG: CloudFog,
  DRIZZLE: CloudDrizzle,
  RAIN: CloudRain,
  SNOW: Snowflake,
  THUNDERSTORM: CloudLightning,
};

const BASES: Record<WeatherBasis, string> = {
  FORECAST: 'Forecast',
  OBSERVED: 'Observed',
  LAST_YEAR: 'That day last year',
};

export function ConcertWeather({ weather }: { weather: ConcertWeatherFragment }): ReactNode {
  const unit = useUnit();
  const { sky, condition, basis, precipitationProbability: chance, [unit]: temperature } = weather;
  // The fallback also covers a kind of sky that is added to the graph after this app was built.
  const Icon = (sky && ICONS[sky]) ?? Thermometer;
  const degrees = (value: number | null | undefined): string => `${value ?? '–'}°${unit}`;
  return (
    <>
      <Icon data-sky={sky} />
      <div className="row-text">
        <span>
          <b>
            <span className="visually-hidden">High </span>
            {degrees(temperature?.high)}
          </b>{' '}
          <span className="muted">low {degrees(temperature?.low)}</span>
        </span>
        <span className="muted">
          {joinFacts([condition, chance !== null && `${chance}% chance of ${sky === 'SNOW' ? 'snow' : 'rain'}`])}
        </span>
        <span className="credit">{BASES[basis]}</span>
      </div>
    </>
  );
}
