import { setImmediate } from 'node:timers/promises';
import { limitMaxAge } from '@backline/service';
import { createLoader, type Loader } from '@backline/upstream';
import type { DailyClient } from './clients/daily.ts';
import type { GeocodingClient } from './clients/geocoding.ts';
import type { WeatherRuntime } from './config.ts';
import { secondsUntilAnyMidnight, todayAt } from './domain/days.ts';
import type { Address, Point, WeatherModel } from './models.ts';

export interface Loaders {
  weatherAt: Loader<{ point: Point; date: string }, WeatherModel | null>;
  /** With no date, it is today in that town. */
  weatherIn: Loader<{ address: Address; date: string | null | undefined }, WeatherModel | null>;
}

export function createLoaders(runtime: WeatherRuntime, daily: DailyClient, geocoding: GeocodingClient): Loaders {
  const placings: Promise<unknown>[] = [];
  let allPlaced: Promise<unknown> | undefined;

  /** No day is asked for until all the request's towns are placed, so that every day leaves in the same batch. */
  async function weather(point: Point, date: string, isGeocoded: boolean): Promise<WeatherModel | null> {
    // The immediate lets the request's other fields ask for their towns first.
    allPlaced ??= setImmediate().then(() => Promise.allSettled(placings));
    await allPlaced;
    const figures = await daily.figures(point, date);
    return figures && { ...figures, isGeocoded };
  }

  return {
    weatherAt: createLoader(runtime, ({ point, date }) => weather(point, date, false)),
    weatherIn: createLoader(runtime, async ({ address, date }) => {
      const placing = geocoding.town(address);
      placings.push(placing);
      const town = await placing;
      if (!date) limitMaxAge(secondsUntilAnyMidnight());
      return town && weather(town, date ?? todayAt(town), true);
    }),
  };
}
