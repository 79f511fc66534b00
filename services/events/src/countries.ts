import { foldName } from '@backline/upstream';

/** Names in common use that are not the ones in Unicode's list. */
const OTHER_NAMES: Record<string, string[]> = {
  BA: ['Bosnia'],
  CD: ['Democratic Republic of the Congo'],
  CI: ['Ivory Coast'],
  CZ: ['Czech Republic'],
  GB: ['Great Britain', 'England', 'Scotland', 'Wales', 'Northern Ireland'],
  KR: ['Korea, Republic of', 'Republic of Korea', 'Korea'],
  MK: ['Macedonia'],
  MO: ['Macau'],
  NL: ['The Netherlands'],
  RU: ['Russian Federation'],
  TR: ['Turkey'],
  US: ['United States of America', 'USA'],
  VN: ['Viet Nam'],
};

const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];

function codesByName(): Map<string, string> {
  const styles = (['long', 'short'] as const).map(
    (style) => new Intl.DisplayNames('en', { type: 'region', style, fallback: 'none' }),
  );
  const codes = LETTERS.flatMap((first) => LETTERS.map((second) => first + second))
    // Retired codes, such as DD for East Germany, carry their successor's name.
    .filter((code) => new Intl.Locale(`und-${code}`).region === code);
  return new Map(
    codes.flatMap((code) =>
      [...styles.flatMap((names) => names.of(code) ?? []), ...(OTHER_NAMES[code] ?? [])].map(
        (name) => [foldName(name), code] as const,
      ),
    ),
  );
}

const CODES = codesByName();

/** The ISO 3166 code for a country's English name. */
export function countryCodeOf(name: string | null): string | null {
  return name === null ? null : (CODES.get(foldName(name)) ?? null);
}

export function timeZonesOf(countryCode: string): string[] {
  const locale = new Intl.Locale(`und-${countryCode}`) as Intl.Locale & { getTimeZones(): string[] | undefined };
  return locale.getTimeZones() ?? [];
}
