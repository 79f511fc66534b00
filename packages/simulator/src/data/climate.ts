import { Random } from './random.ts';

export interface DayWeather {
  highCelsius: number;
  lowCelsius: number;
  /** A WMO weather code. */
  code: number;
  precipitationMm: number;
  precipitationChance: number;
  windKmh: number;
}

const DRY_CODES = [0, 0, 1, 1, 2, 2, 3, 45];
const RAIN_CODES = [51, 53, 61, 63, 65, 80, 81, 95];
const SNOW_CODES = [71, 73, 75, 85];
const YEAR_MS = 365.2425 * 86_400_000;
const NORTHERN_MIDSUMMER = Date.UTC(2000, 6, 20);

/** Invented, but in season for the latitude, and always the same for one place and day. */
export function weatherOn(date: string, latitude: number, longitude: number): DayWeather {
  const random = new Random(`${date} ${Math.round(latitude)} ${Math.round(longitude)}`);
  const summer = Math.cos((2 * Math.PI * (Date.parse(date) - NORTHERN_MIDSUMMER)) / YEAR_MS);
  const mean = 33 - Math.abs(latitude) * 0.47 + summer * latitude * 0.24 + (random.next() - 0.5) * 8;
  const spread = 2.5 + random.next() * 3;
  const isWet = random.next() < 0.3;
  const wetCodes = mean < 1 ? SNOW_CODES : RAIN_CODES;
  return {
    highCelsius: mean + spread,
    lowCelsius: mean - spread,
    code: random.pick(isWet ? wetCodes : DRY_CODES),
    precipitationMm: isWet ? 0.5 + random.next() * 14 : 0,
    precipitationChance: isWet ? random.integer(55, 95) : random.integer(0, 20),
    windKmh: 5 + random.next() * 30,
  };
}
