import { addDays, isCalendarDate, utcDate } from '@backline/service';
import { type DayWeather, weatherOn } from '../data/climate.ts';
import { offsetSeconds } from '../data/clock.ts';
import { cycle } from '../data/random.ts';
import { OTHER_TOWNS, timeZoneAt } from '../data/towns.ts';
import { type ApiRequest, type ApiResponse, json, NOT_FOUND } from '../http/api.ts';
import { KEYS } from '../keys.ts';
import { refusal } from './open-meteo-limits.ts';

type Query = ApiRequest['query'];

interface Place {
  latitude: number;
  longitude: number;
  timeZone: string;
  start: string;
  end: string;
}

interface Product {
  path: string;
  firstDay: string;
  lastDay: string;
  /** Whether a variable has no value there on that day. */
  lacks(variable: string, date: string, utcOffset: number): boolean;
}

const MOST_PLACES = 1000;
/** It is written bare, so the whole body is not JSON. */
const NAN = '-nan';
const VARIABLES = new Map<string, [unit: string, read: (day: DayWeather) => number]>([
  ['temperature_2m_max', ['°C', (day) => day.highCelsius]],
  ['temperature_2m_min', ['°C', (day) => day.lowCelsius]],
  ['temperature_2m_mean', ['°C', (day) => (day.highCelsius + day.lowCelsius) / 2]],
  ['weather_code', ['wmo code', (day) => day.code]],
  ['precipitation_sum', ['mm', (day) => day.precipitationMm]],
  ['precipitation_probability_max', ['%', (day) => day.precipitationChance]],
  ['wind_speed_10m_max', ['km/h', (day) => day.windKmh]],
]);

/** Its message is the `reason` of a 400. */
class BadParameter extends Error {}

function check(isFine: boolean, reason: string): asserts isFine {
  if (!isFine) throw new BadParameter(reason);
}

function dateRanges(query: Query, { firstDay, lastDay }: Product): { start: string; end: string }[] {
  const { start_date: startDates, end_date: endDates, forecast_days: ahead, past_days: behind } = query;
  if (!startDates && !endDates) {
    check(Number(ahead ?? 7) <= 16 && Number(behind ?? 0) <= 92, 'Forecast days or past days is invalid.');
    const end = addDays(utcDate(), Number(ahead ?? 7) - 1);
    check(end <= lastDay, "Parameter 'start_date' and 'end_date' are required");
    return [{ start: addDays(utcDate(), -Number(behind ?? 0)), end }];
  }
  check(!ahead && !behind, "Parameter 'forecast_days' is mutually exclusive with 'start_date' and 'end_date'");
  const [starts = [], ends = []] = [startDates?.split(','), endDates?.split(',')];
  check(starts.length === ends.length, "Parameter 'start_date' and 'end_date' must have the same number of elements");
  return starts.map((start, index) => {
    const end = ends[index] ?? '';
    check([start, end].every(isCalendarDate), "Invalid date format. Make sure to use 'YYYY-MM-DD'");
    check(start <= end, 'End-date must be larger or equals than start-date');
    check(
      start >= firstDay && end <= lastDay,
      `Parameter 'start_date' is out of allowed range from ${firstDay} to ${lastDay}`,
    );
    return { start, end };
  });
}

function zoneOf(asked: string, latitude: number, longitude: number): string {
  if (asked === 'auto') return timeZoneAt(latitude, longitude);
  check(['GMT', 'UTC', ...Intl.supportedValuesOf('timeZone')].includes(asked), 'Invalid timezone');
  return asked;
}

/** One bad date or coordinate fails them all. */
function placesOf(query: Query, product: Product): Place[] {
  const [latitudes = [], longitudes = []] = [query.latitude, query.longitude].map((list) =>
    (list ?? '').split(',').map((degrees) => (degrees.trim() === '' ? Number.NaN : Number(degrees))),
  );
  const ranges = dateRanges(query, product);
  const zones = (query.timezone ?? 'GMT').split(',');
  check(
    latitudes.length === longitudes.length,
    "Parameter 'latitude' and 'longitude' must have the same number of elements",
  );
  check(latitudes.length <= MOST_PLACES, `Only up to ${MOST_PLACES} locations can be requested at once`);
  check(
    [ranges, zones].every(({ length }) => length === 1 || length === latitudes.length),
    'Each list must have one element, or one for each coordinate',
  );
  return latitudes.map((latitude, index) => {
    const longitude = longitudes[index] ?? Number.NaN;
    check(Math.abs(latitude) <= 90, `Latitude must be in range of -90 to 90°. Given: ${latitude}.`);
    check(Math.abs(longitude) <= 180, `Longitude must be in range of -180 to 180°. Given: ${longitude}.`);
    const timeZone = zoneOf(cycle(zones, index), latitude, longitude);
    return { latitude, longitude, timeZone, ...cycle(ranges, index) };
  });
}

/** Around one town, to stand for the places that the real models have no height for. */
function hasNoElevation({ latitude, longitude }: Place): boolean {
  return Math.hypot(latitude - OTHER_TOWNS.buffalo.latitude, longitude - OTHER_TOWNS.buffalo.longitude) < 0.1;
}

function resultFor(place: Place, index: number, query: Query, product: Product): Record<string, unknown> {
  const { latitude, longitude, timeZone, start, end } = place;
  const { daily = '', temperature_unit: scale = 'celsius' } = query;
  check(
    ['celsius', 'fahrenheit'].includes(scale),
    `Cannot initialize TemperatureUnit from invalid String value ${scale} for key temperature_unit`,
  );
  // The offset is today's, whatever day is asked about.
  const utcOffset = offsetSeconds(timeZone, Date.now());
  const time: string[] = [];
  for (let date = start; date <= end; date = addDays(date, 1)) time.push(date);

  const series = daily
    .split(',')
    .filter(Boolean)
    .map((name) => {
      const [unit, read] = VARIABLES.get(name) ?? [];
      check(
        read !== undefined,
        `Cannot initialize ForecastVariableDaily from invalid String value ${name} for key daily`,
      );
      const isFahrenheit = unit === '°C' && scale === 'fahrenheit';
      const values = time.map((date) => {
        const value = read(weatherOn(date, latitude, longitude));
        return product.lacks(name, date, utcOffset)
          ? null
          : Number((isFahrenheit ? value * 1.8 + 32 : value).toFixed(1));
      });
      return { name, unit: isFahrenheit ? '°F' : unit, values };
    });
  const onGrid = (degrees: number): number => Math.round(degrees * 16) / 16;
  return {
    latitude: onGrid(latitude),
    longitude: onGrid(longitude),
    generationtime_ms: 0.05,
    utc_offset_seconds: utcOffset,
    timezone: timeZone,
    timezone_abbreviation: utcOffset === 0 ? 'GMT' : `GMT${utcOffset > 0 ? '+' : ''}${utcOffset / 3600}`,
    elevation: hasNoElevation(place) ? NAN : 30,
    location_id: index || undefined,
    daily_units: { time: 'iso8601', ...Object.fromEntries(series.map(({ name, unit }) => [name, unit])) },
    daily: { time, ...Object.fromEntries(series.map(({ name, values }) => [name, values])) },
  };
}

/** It plays both the free host and the customers' one, so no key is fine and a wrong key is not. */
export function checkKey({ query, headers }: ApiRequest): ApiResponse | undefined {
  const key = query.apikey ?? headers['x-api-key'] ?? KEYS.OPEN_METEO_API_KEY;
  return key === KEYS.OPEN_METEO_API_KEY ? undefined : refusal('The supplied API key is invalid.');
}

function answer(request: ApiRequest, product: Product): ApiResponse {
  const { path, query } = request;
  if (path !== product.path) return NOT_FOUND;
  try {
    const results = placesOf(query, product).map((place, index) => resultFor(place, index, query, product));
    const response = json(results.length === 1 ? results[0] : results);
    return checkKey(request) ?? { ...response, body: String(response.body).replaceAll(`"${NAN}"`, NAN) };
  } catch (error) {
    if (error instanceof BadParameter) return refusal(error.message);
    throw error;
  }
}

export function forecast(request: ApiRequest): ApiResponse {
  const lastDay = addDays(utcDate(), 15);
  // The models stop short of the end of the last day in some zones.
  const lacks: Product['lacks'] = (_variable, date, utcOffset) => date === lastDay && utcOffset > 0;
  return answer(request, { path: '/v1/forecast', firstDay: addDays(utcDate(), -93), lastDay, lacks });
}

export function archive(request: ApiRequest): ApiResponse {
  const lacks: Product['lacks'] = (variable, date) =>
    variable === 'precipitation_probability_max' || date > addDays(utcDate(), -5);
  return answer(request, { path: '/v1/archive', firstDay: '1940-01-01', lastDay: utcDate(), lacks });
}
