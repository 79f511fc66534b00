import { field } from '@backline/upstream';
import { z } from 'zod';
import { type DailyHost, todayAt } from '../domain/days.ts';
import { celsiusOf } from '../domain/temperature.ts';
import type { DayFigures, Point } from '../models.ts';

const RECORDED = 'weather_code,temperature_2m_max,temperature_2m_min';

export const VARIABLES: Record<DailyHost, string> = {
  forecast: `${RECORDED},precipitation_probability_max`,
  archive: RECORDED,
};

export interface PlaceDay extends Point {
  date: string;
}

/** Any value can be null, and a whole variable can be absent. */
function series(value: z.ZodType<number>): z.ZodType<(number | null)[]> {
  return z.array(field.orNull(value)).catch([]);
}

const degrees = z.number().min(-200).max(200);

const placeRow = z.object({
  timezone: field.optionalText,
  daily_units: field.orNull(z.object({ temperature_2m_max: z.string() })),
  daily: z.object({
    time: z.array(z.string()),
    weather_code: series(z.int()),
    temperature_2m_max: series(degrees),
    temperature_2m_min: series(degrees),
    precipitation_probability_max: series(z.number().min(0).max(100).transform(Math.round)),
  }),
});

/** One place is an object, and several are an array in the order asked. */
export const placesBody: z.ZodType<unknown[]> = z.union([
  z.array(z.unknown()),
  z.looseObject({ daily: z.looseObject({}) }).transform((row) => [row]),
]);

/** Null if the day is there but has no figures, as the last day of a forecast often is. */
function figuresOf({ timezone, daily_units, daily }: z.output<typeof placeRow>, day: PlaceDay): DayFigures | null {
  const index = daily.time.indexOf(day.date);
  const celsius = (value: number | null = null): number | null =>
    value !== null && daily_units?.temperature_2m_max === '°F' ? celsiusOf(value) : value;
  const isOver = day.date < todayAt({ timezone, longitude: day.longitude });
  const figures = {
    code: daily.weather_code[index] ?? null,
    highCelsius: celsius(daily.temperature_2m_max[index]),
    lowCelsius: celsius(daily.temperature_2m_min[index]),
    precipitationProbability: isOver ? null : (daily.precipitation_probability_max[index] ?? null),
  };
  if (Object.values(figures).every((figure) => figure === null)) return null;
  return { ...figures, basis: isOver ? 'OBSERVED' : 'FORECAST' };
}

/** A row beside the day that was asked for in its position. Its own coordinates are a grid cell's, so they cannot tell. */
export const answeredDay: z.ZodType<[PlaceDay, DayFigures | null]> = z
  .object({ day: z.custom<PlaceDay>(), row: placeRow })
  .refine(({ day, row }) => row.daily.time.includes(day.date), { path: ['row', 'daily', 'time'] })
  .transform(({ day, row }) => [day, figuresOf(row, day)]);
