import { describe, expect, it } from 'vitest';
import { parseAddress, pointOf } from '../src/domain/places/address.ts';
import { chooseTown } from '../src/domain/places/choose-town.ts';

const town = (name, countryCode, regions, population, rest) => ({
  name,
  countryCode,
  regions,
  population,
  isSettlement: true,
  ...rest,
});

/** What the geocoder gives for each name, the larger towns last so that order cannot decide. */
const RESULTS = {
  Portland: [
    town('Portland', 'AU', ['Victoria'], 10_000),
    town('Portland', 'US', ['Indiana', 'Washington'], 6000),
    town('Portland', 'US', ['Maine', 'Cumberland'], 68_000),
    town('Portland', 'US', ['Oregon', 'Multnomah'], 650_000),
  ],
  London: [town('London', 'CA', ['Ontario'], 400_000), town('London', 'GB', ['England', 'Greater London'], 9e6)],
  Newport: [
    town('Newport', 'GB', ['England', 'Isle of Wight'], 25_000),
    town('Newport', 'GB', ['Wales', 'Newport'], 300_000),
  ],
  München: [town('München', 'DE', ['Brandenburg'], null), town('Munich', 'DE', ['Bavaria'], 1.3e6)],
  York: [town('York', 'GB', ['England'], 150_000), town('New York', 'US', ['New York'], 9e6)],
  Spring: [town('Springfield', 'US', ['Illinois'], 115_000)],
  'St Joseph': [town('Saint Joseph', 'US', ['Missouri'], 76_000), town('Joseph City', 'US', ['Arizona'], 90_000)],
  Luxembourg: [
    town('Luxembourg', 'LU', ['Luxembourg'], 76_000),
    town('Luxembourg', 'LU', [], 600_000, { isSettlement: false }),
  ],
  Washington: [town('Washington', 'US', ['Washington, D.C.'], 690_000)],
  'San Juan': [town('San Juan', 'PR', ['San Juan'], 400_000), town('San Juan', 'US', ['Texas'], 36_000)],
  Budapest: [town('Budapest', 'HU', ['Budapest'], 1.7e6)],
};

it.each([
  [{ city: 'Portland' }, 'Oregon'],
  [{ city: 'Portland', region: 'ME', country: 'United States' }, 'Maine'],
  [{ city: 'Portland', region: 'maine' }, 'Maine'],
  [{ city: 'Portland', region: 'Cumberland County', country: 'USA' }, 'Maine'],
  [{ city: 'Portland, ME' }, 'Maine'],
  [{ city: ' Portland ,  Maine, U.S.A.' }, 'Maine'],
  [{ city: 'Portland', region: 'VIC', countryCode: 'AU' }, 'Victoria'],
  [{ city: 'Portland', region: 'WA', countryCode: 'US' }, undefined],
  [{ city: 'Portland', region: 'Washington', countryCode: 'US' }, undefined],
  [{ city: 'Portland', region: 'TX' }, undefined],
  [{ city: 'Portland', country: 'France' }, undefined],
  [{ city: 'Portland', country: 'Atlantis' }, undefined],
  [{ city: 'London', region: 'ON', country: 'Canada' }, 'Ontario'],
  [{ city: 'London, Canada' }, 'Ontario'],
  [{ city: 'London', region: '', country: 'Great Britain' }, 'England'],
  [{ city: 'Newport', country: 'England' }, 'England'],
  [{ city: 'Newport', region: 'Isle of Wight', country: 'UK' }, 'England'],
  [{ city: 'München', region: 'Bayern', country: 'Deutschland' }, 'Bavaria'],
  [{ city: 'York' }, 'England'],
  [{ city: 'Spring' }, undefined],
  [{ city: 'St Joseph' }, 'Missouri'],
  [{ city: 'Luxembourg' }, 'Luxembourg'],
  [{ city: 'Washington', region: 'DC', countryCode: 'US' }, 'Washington, D.C.'],
  [{ city: 'San Juan', region: 'PR', countryCode: 'US' }, 'San Juan'],
  [{ city: 'Budapest Iii. Kerület', country: 'Hungary' }, 'Budapest'],
])('places %j in %s', (address, region) => {
  const wanted = parseAddress(address);
  const chosen = chooseTown(wanted, RESULTS[wanted.name]);
  expect(chosen && (chosen.regions[0] ?? 'no region')).toBe(region);
});

describe('a venue’s coordinates', () => {
  it.each([
    ['', ''],
    [null, '20'],
    ['0', '0.000'],
    ['91', '20'],
    ['10', '-181'],
    ['north', '0x10'],
  ])('are unknown if they are %j, %j', (latitude, longitude) => {
    expect(pointOf({ latitude, longitude })).toBeUndefined();
  });

  it('may lie on the meridian', () => {
    expect(pointOf({ latitude: '51.4779', longitude: '0' })).toEqual({ latitude: 51.4779, longitude: 0 });
  });
});
