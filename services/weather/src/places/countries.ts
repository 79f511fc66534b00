import { foldName } from '@backline/upstream';
import { allCountries } from 'country-region-data';

/** Listings name a country in English or in the language of its market. */
const LANGUAGES = 'ko ja zh ru tr cs pl fi da nb sv nl pt it fr es de en'.split(' ');

/** Everyday names that neither ISO 3166 nor the Unicode locale data has. */
const OTHER_NAMES = {
  US: ['USA', 'United States of America'],
  GB: ['UK', 'Great Britain', 'Britain', 'England', 'Scotland', 'Wales', 'Northern Ireland'],
  NL: ['Holland'],
  IE: ['Republic of Ireland'],
  KR: ['Korea', 'Republic of Korea'],
  AE: ['UAE'],
  TR: ['Turkey'],
  CI: ['Ivory Coast'],
};

function countryKey(name: string): string {
  return foldName(name).replace(/^the /, '');
}

function indexCountries(): Map<string, string> {
  const translators = LANGUAGES.flatMap((language) =>
    (['short', 'long'] as const).map((style) => new Intl.DisplayNames(language, { type: 'region', style })),
  );
  const codes = allCountries.map(([, code]) => code);
  // Where two countries share a spelling, the later entry wins.
  const entries = [
    ...translators.flatMap((translator) => codes.map((code) => [translator.of(code) ?? code, code] as const)),
    ...allCountries.flatMap(([name, code]) => [[name, code] as const, [code, code] as const]),
    ...Object.entries(OTHER_NAMES).flatMap(([code, names]) => names.map((name) => [name, code] as const)),
  ];
  return new Map(entries.map(([name, code]) => [countryKey(name), code]));
}

const CODES_BY_NAME = indexCountries();

/** "GB" for "United Kingdom", "UK", "gb" or "Royaume-Uni". */
export function countryCodeOf(name: string): string | undefined {
  return CODES_BY_NAME.get(countryKey(name));
}
