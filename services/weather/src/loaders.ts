import { setImmediate } from 'node:timers/promises';
import { createLoader, type Loader } from '@backline/upstream';
import type { DailyClient } from './clients/daily.ts';
import type { GeocodingClient } from './clients/geocoding.ts';
import type { WeatherRuntime } from './config.ts';
import { todayAt } from './days.ts';
import type { Address, Point, Town, WeatherModel } from './models.ts';

export interface Loaders {
  weatherAt: Loader<{ point: Point; date: string }, WeatherModel | null>;
  /** With no date, it is today in that town. */
  weatherIn: Loader<{ address: Address; date: string | null | undefined }, WeatherModel | null>;
}

export function createLoaders(runtime: WeatherRuntime, daily: DailyClient, geocoding: GeocodingClient): Loaders {
  const placings: Promise<Town | null>[] = [];

  /** Waits until the request's towns are placed, or their days would need a second round of calls. */
  async function weather(point: Point, date: string, isGeocoded: boolean): Promise<WeatherModel | null> {
    await allPlaced();
    const figures = await daily.figures(point, date);
    return figures && { ...figures, isGeocoded };
  }

  let placed: Promise<unknown> | undefined;
  function allPlaced(): Promise<unknown> {
    // The immediate lets the request's other fields ask for their towns first.
    placed ??= setImmediate().then(() => Promise.allSettled(placings));
    return placed;
  }

  return {
    weatherAt: createLoader(runtime, ({ point, date }) => weather(point, date, false)),
    weatherIn: createLoader(runtime, async ({ address, date }) => {
      const placing = geocoding.town(address);
      placings.push(placing);
      const town = await placing;
      return town && weather(town, date ?? todayAt(town), true);
    }),
  };
}
