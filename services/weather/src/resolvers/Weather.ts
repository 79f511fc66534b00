import { fromParent } from '@backline/service/subgraph';
import { conditionOf } from '../domain/conditions.ts';
import { wholeDegrees } from '../domain/temperature.ts';
import type { WeatherResolvers } from '../generated/resolvers.ts';

const WEATHER_CREDIT = 'Weather data by Open-Meteo.com (https://open-meteo.com/), CC BY 4.0';
const PLACE_CREDIT = 'place data from GeoNames';

export const Weather: WeatherResolvers = {
  ...fromParent('precipitationProbability', 'basis'),
  condition: ({ code }) => conditionOf(code)?.words,
  sky: ({ code }) => conditionOf(code)?.sky,
  temperature: ({ highCelsius, lowCelsius }, { unit }) => ({
    high: wholeDegrees(highCelsius, unit),
    low: wholeDegrees(lowCelsius, unit),
    unit,
  }),
  attribution: ({ isGeocoded }) => (isGeocoded ? `${WEATHER_CREDIT}; ${PLACE_CREDIT}` : WEATHER_CREDIT),
};
