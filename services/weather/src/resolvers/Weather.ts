import { requestLanguage } from '@backline/service';
import { fromParent } from '@backline/service/subgraph';
import { conditionOf, describeCondition } from '../domain/conditions.ts';
import { GEOCODED_WEATHER_CREDIT, WEATHER_CREDIT } from '../domain/credits.ts';
import { wholeDegrees } from '../domain/temperature.ts';
import type { WeatherResolvers } from '../generated/resolvers.ts';

export const Weather: WeatherResolvers = {
  ...fromParent('precipitationProbability', 'basis'),
  condition: ({ code }) => describeCondition(code, requestLanguage()),
  sky: ({ code }) => conditionOf(code)?.sky,
  temperature: ({ highCelsius, lowCelsius }, { unit }) => ({
    high: wholeDegrees(highCelsius, unit),
    low: wholeDegrees(lowCelsius, unit),
    unit,
  }),
  attribution: ({ isGeocoded }) => (isGeocoded ? GEOCODED_WEATHER_CREDIT : WEATHER_CREDIT),
};
