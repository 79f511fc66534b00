import { expect, it } from 'vitest';
import { createCountryLookup } from '../src/index.ts';

const countryCodeOf = createCountryLookup();

it.each([
  ['US', ['us', 'USA', 'United States Of America', 'États-Unis']],
  ['GB', ['United Kingdom', 'UK', 'Scotland']],
  ['NL', ['The Netherlands', 'Nederland']],
  ['CZ', ['Czech Republic', 'Czechia']],
  ['KR', ['South Korea', 'Korea, Republic Of']],
  ['TR', ['Turkey', 'Türkiye']],
  ['RU', ['Russia', 'Russian Federation']],
  ['JP', ['Japan', '日本']],
  ['DE', ['Germany', 'Deutschland']],
  [undefined, ['Atlantis', 'QQ', '', null]],
  ['HK', ['Hong Kong']],
])('knows %s as %j', (code, names) => {
  expect(names.map(countryCodeOf)).toEqual(names.map(() => code));
});
