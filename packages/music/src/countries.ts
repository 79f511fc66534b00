import { foldName } from './names.ts';

/** Listings name a country in English or in the language of its market. Where spellings clash, the later one wins. */
const LANGUAGES = 'ko ja zh ru tr cs pl fi da nb sv nl pt it fr es de en'.split(' ');
const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];

/** Names in common use that the Unicode locale data does not have. */
const OTHER_NAMES: Record<string, string[]> = {
  AE: ['UAE'],
  CD: ['Democratic Republic of the Congo'],
  CI: ['Ivory Coast'],
  CZ: ['Czech Republic'],
  GB: ['Great Britain', 'Britain', 'England', 'Scotland', 'Wales', 'Northern Ireland'],
  IE: ['Republic of Ireland'],
  KR: ['Korea', 'Korea, Republic of', 'Republic of Korea'],
  MK: ['Macedonia'],
  MO: ['Macau'],
  NL: ['Holland'],
  RU: ['Russian Federation'],
  TR: ['Turkey'],
  US: ['USA', 'United States of America'],
  VN: ['Viet Nam'],
};

function countryKey(name: string): string {
  return foldName(name).replace(/^the /, '');
}

function indexCountries(): Map<string, string> {
  const translators = LANGUAGES.flatMap((language) =>
    (['short', 'long'] as const).map(
      (style) => new Intl.DisplayNames(language, { type: 'region', style, fallback: 'none' }),
    ),
  );
  const codes = LETTERS.flatMap((first) => LETTERS.map((second) => first + second))
    // Retired codes, such as DD for East Germany, carry their successor's name.
    .filter((code) => translators.at(-1)?.of(code) && new Intl.Locale(`und-${code}`).region === code);
  const entries = [
    ...translators.flatMap((translator) => codes.map((code) => [translator.of(code) ?? code, code] as const)),
    ...codes.map((code) => [code, code] as const),
    ...Object.entries(OTHER_NAMES).flatMap(([code, names]) => names.map((name) => [name, code] as const)),
  ];
  return new Map(entries.map(([name, code]) => [countryKey(name), code]));
}

/**
 * Makes a look-up of ISO 3166 codes: "GB" for "United Kingdom", "UK", "gb" or "Royaume-Uni". Call it once, at start, as
 * reading the locale data is too slow to leave to a request.
 */
export function createCountryLookup(): (name: string | null | undefined) => string | undefined {
  const codesByName = indexCountries();
  return (name) => (name ? codesByName.get(countryKey(name)) : undefined);
}
