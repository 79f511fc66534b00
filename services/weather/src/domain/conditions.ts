import type { Sky } from '../generated/resolvers.ts';
import translations from './translations.json' with { type: 'json' };

/** The WMO weather codes that Open-Meteo uses. */
const CONDITIONS: Record<number, { sky: Sky; words: string }> = {
  0: { sky: 'CLEAR', words: 'Clear' },
  1: { sky: 'CLEAR', words: 'Mainly clear' },
  2: { sky: 'PARTLY_CLOUDY', words: 'Partly cloudy' },
  3: { sky: 'OVERCAST', words: 'Overcast' },
  45: { sky: 'FOG', words: 'Fog' },
  48: { sky: 'FOG', words: 'Rime fog' },
  51: { sky: 'DRIZZLE', words: 'Light drizzle' },
  53: { sky: 'DRIZZLE', words: 'Drizzle' },
  55: { sky: 'DRIZZLE', words: 'Heavy drizzle' },
  56: { sky: 'DRIZZLE', words: 'Light freezing drizzle' },
  57: { sky: 'DRIZZLE', words: 'Heavy freezing drizzle' },
  61: { sky: 'RAIN', words: 'Light rain' },
  63: { sky: 'RAIN', words: 'Rain' },
  65: { sky: 'RAIN', words: 'Heavy rain' },
  66: { sky: 'RAIN', words: 'Light freezing rain' },
  67: { sky: 'RAIN', words: 'Heavy freezing rain' },
  71: { sky: 'SNOW', words: 'Light snow' },
  73: { sky: 'SNOW', words: 'Snow' },
  75: { sky: 'SNOW', words: 'Heavy snow' },
  77: { sky: 'SNOW', words: 'Snow grains' },
  80: { sky: 'RAIN', words: 'Light rain showers' },
  81: { sky: 'RAIN', words: 'Rain showers' },
  82: { sky: 'RAIN', words: 'Heavy rain showers' },
  85: { sky: 'SNOW', words: 'Light snow showers' },
  86: { sky: 'SNOW', words: 'Heavy snow showers' },
  95: { sky: 'THUNDERSTORM', words: 'Thunderstorm' },
  96: { sky: 'THUNDERSTORM', words: 'Thunderstorm with hail' },
  99: { sky: 'THUNDERSTORM', words: 'Thunderstorm with heavy hail' },
};

const TRANSLATIONS: Record<string, Record<number, string>> = translations;

export function conditionOf(code: number | null): { sky: Sky; words: string } | undefined {
  return code === null ? undefined : CONDITIONS[code];
}

/** In English unless there is a translation into the locale's language. */
export function describeCondition(code: number | null, locale: Intl.Locale | undefined): string | undefined {
  const words =
    locale && (TRANSLATIONS[`${locale.language}-${locale.maximize().script}`] ?? TRANSLATIONS[locale.language]);
  return words?.[code ?? -1] ?? conditionOf(code)?.words;
}
