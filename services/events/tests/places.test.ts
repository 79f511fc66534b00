import { expect, it } from 'vitest';
import { timeZoneOf } from '../src/domain/places.ts';

it.each([
  ['US', 'IL', 'America/Chicago'],
  ['US', 'WA', 'America/Los_Angeles'],
  ['AU', 'WA', 'Australia/Perth'],
  ['US', 'TX', null],
  ['JP', '13', 'Asia/Tokyo'],
])('puts a venue with no coordinates in %s, %s, in the zone %s', (countryCode, region, zone) => {
  expect(timeZoneOf({ countryCode, region }, '2027-03-14')).toBe(zone);
});
