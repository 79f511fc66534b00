import { setImmediate } from 'node:timers/promises';
import { limitMaxAge } from '@backline/service';
import { createLoader, type Loader } from '@backline/upstream';
import type { DailyClient } from './clients/daily.ts';
import type { WeatherRuntime } from './config.ts';
import { planDay, secondsUntilAnyMidnight, todayAt } from './domain/days.ts';
import { findTowns, type Geocoder } from './domain/places/find-towns.ts';
import type { Address, Point, TownModel, WeatherModel } from './models.ts';

export interface Loaders {
  towns: Loader<Address, TownModel[]>;
  weatherAt: Loader<{ point: Point; date: string }, WeatherModel | null>;
  /** With no date, it is today in that town. */
  weatherIn: Loader<{ address: Address; date: string | null | undefined }, WeatherModel | null>;
}

export function createLoaders(runtime: WeatherRuntime, daily: DailyClient, geocoder: Geocoder): Loaders {
  const towns = createLoader(runtime, (address: Address) => findTowns(geocoder, address));
  const searches: Promise<unknown>[] = [];
  let allGeocoded: Promise<unknown> | undefined;
  let usesArchive = false;

  /** No day is asked for until all the request's towns are geocoded, so that every day leaves in the same batch. */
  async function weather(point: Point, date: string, isGeocoded: boolean): Promise<WeatherModel | null> {
    usesArchive ||= planDay(date)?.host === 'archive';
    // The immediate lets the request's other fields ask for their towns first.
    allGeocoded ??= setImmediate().then(() => Promise.allSettled(searches));
    await allGeocoded;
    const figures = await daily.figures(point, date, usesArchive);
    return figures && { ...figures, isGeocoded };
  }

  return {
    towns,
    weatherAt: createLoader(
      runtime,
      ({ point, date }) => weather(point, date, false),
      ({ point, date }) => `${point.latitude} ${point.longitude} ${date}`,
    ),
    weatherIn: createLoader(runtime, async ({ address, date }) => {
      const search = towns.load(address);
      searches.push(search);
      const [town] = await search;
      if (!date) limitMaxAge(secondsUntilAnyMidnight());
      return town ? weather(town, date ?? todayAt(town), true) : null;
    }),
  };
}
