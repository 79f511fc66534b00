import { describe, expect, it } from 'vitest';
import { pointOf } from '../src/domain/places/address.ts';
import { findTowns } from '../src/domain/places/find-towns.ts';

const town = (name, countryCode, regions, population, rest) => ({
  name,
  countryCode,
  regions,
  population,
  isSettlement: true,
  postcodes: [],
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
  Hallbach: [
    town('Hallbach', 'DE', ['Bavaria', 'Upper Franconia'], 900, { postcodes: ['96103'] }),
    town('Hallbach', 'DE', ['North Rhine-Westphalia'], 2000),
    town('Hallbach', 'DE', ['Thuringia'], 40_000),
  ],
  Castello: [town('Castello', 'IT', ['Tuscany', 'Province of Pisa'], 500), town('Castello', 'IT', ['Lombardy'], 9000)],
  Villanueva: [town('Villanueva', 'ES', ['Catalonia'], 500), town('Villanueva', 'ES', ['Andalusia'], 9000)],
  Bergen: [town('Bergen', 'NL', ['North Holland'], 500), town('Bergen', 'NL', ['Limburg'], 9000)],
  Buchs: [town('Buchs', 'CH', ['Canton of Zurich'], 500), town('Buchs', 'CH', ['Aargau'], 9000)],
  Richmond: [town('Richmond', 'US', ['California'], 110_000), town('Richmond', 'CA', ['British Columbia'], 200_000)],
  Paris: [town('Paris', 'US', ['Texas'], 25_000), town('Paris', 'FR', ['Île-de-France'], 2e6)],
  // A loose match, which has dropped the last word.
  'Paris Ohio': [town('Paris', 'FR', ['Île-de-France'], 2e6)],
  'Port of Spain': [town('Port of Spain', 'TT', ['Port of Spain'], 49_000)],
  'Ciudad de México': [town('Mexico City', 'MX', ['Mexico City'], 12e6)],
  'Green Bay': [town('Green Bay', 'US', ['Wisconsin'], 100_000)],
  'New York': [town('New York', 'US', ['New York'], 9e6)],
  'Frankfurt (Oder)': [town('Frankfurt (Oder)', 'DE', ['Brandenburg'], 57_000)],
  Frankfurt: [town('Frankfurt (Oder)', 'DE', ['Brandenburg'], 57_000), town('Frankfurt am Main', 'DE', ['Hesse'], 7e5)],
  Charleston: [town('Charleston', 'US', ['West Virginia'], 48_000), town('Charleston', 'US', ['South Carolina'], 15e4)],
  Münster: [town('Münster', 'DE', ['Hesse'], 14_000), town('Münster', 'DE', ['North Rhine-Westphalia'], 300_000)],
  'saint Paul': [town('Saint Paul', 'US', ['Minnesota'], 300_000)],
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
  ...['Bayern', 'BY', 'by', 'DE-BY', 'Bavaria', 'Freistaat Bayern', 'Upper Franconia'].map((region) => [
    { city: 'Hallbach', region, country: 'Germany' },
    'Bavaria',
  ]),
  ...['Hallbach, Bayern', 'Hallbach Bayern', 'Hallbach (Bayern)', 'Hallbach/BY', '96103 Hallbach'].map((city) => [
    { city },
    'Bavaria',
  ]),
  [{ city: 'Hallbach', region: 'NRW' }, 'North Rhine-Westphalia'],
  [{ city: 'Hallbach', region: 'Thueringen' }, 'Thuringia'],
  [{ city: 'Hallbach', region: 'Hessen', country: 'DE' }, undefined],
  [{ city: 'Hallbach', region: 'Narnia', country: 'DE' }, undefined],
  [{ city: 'Hallbach', region: '02', country: 'DE', isListing: true }, undefined],
  [{ city: 'Hallbach, Bayern', region: 'TH' }, undefined],
  [{ city: 'Hallbach, Bayern, Austria' }, undefined],
  [{ city: 'Hallbach 10115' }, undefined],
  [{ city: 'Castello', region: 'Toscana' }, 'Tuscany'],
  [{ city: 'Castello', region: 'PI', country: 'Italia' }, 'Tuscany'],
  [{ city: 'Villanueva', region: 'Catalunya' }, 'Catalonia'],
  [{ city: 'Villanueva', region: 'Cataluña' }, 'Catalonia'],
  [{ city: 'Bergen', region: 'Noord-Holland' }, 'North Holland'],
  [{ city: 'Buchs ZH' }, 'Canton of Zurich'],
  [{ city: 'Richmond, CA' }, 'California'],
  [{ city: 'Richmond, Calif.' }, 'California'],
  [{ city: 'Portland Maine USA' }, 'Maine'],
  [{ city: 'Portland, ME 04101' }, 'Maine'],
  [{ city: 'Portland, Cumberland County, Maine, USA' }, 'Maine'],
  [{ city: 'Portland, ME', country: 'Australia' }, undefined],
  [{ city: 'Newport, Scotland' }, undefined],
  [{ city: 'Paris tx' }, 'Texas'],
  [{ city: 'Paris France' }, 'Île-de-France'],
  [{ city: 'Paris Ohio' }, undefined],
  [{ city: 'Port of Spain' }, 'Port of Spain'],
  [{ city: 'Ciudad de México' }, 'Mexico City'],
  [{ city: 'Green Bay USA' }, 'Wisconsin'],
  [{ city: 'Portland, Maine USA' }, 'Maine'],
  [{ city: 'New York USA' }, 'New York'],
  [{ city: 'Washington D.C.' }, 'Washington, D.C.'],
  [{ city: 'Frankfurt (Oder)' }, 'Brandenburg'],
  [{ city: 'Frankfurt/Oder' }, 'Brandenburg'],
  [{ city: 'Frankfurt an der Oder' }, 'Brandenburg'],
  [{ city: 'Frankfurt/Main' }, 'Hesse'],
  [{ city: 'Frankfurt/Elbe' }, undefined],
  [{ city: 'Hallbach i. Bayern' }, 'Bavaria'],
  [{ city: 'Muenster', region: 'Hessen' }, 'Hesse'],
  [{ city: 'London, Ont' }, 'Ontario'],
  [{ city: 'London ON N6A 3K7' }, 'Ontario'],
  [{ city: 'London SW1A 1AA, UK' }, 'England'],
  [{ city: 'Charleston, W.Va.' }, 'West Virginia'],
  [{ city: 'St. Paul MN' }, 'Minnesota'],
  [{ city: 'Budapest', region: '05', country: 'Hungary' }, undefined],
  [{ city: 'Budapest', region: '05', country: 'Hungary', isListing: true }, 'Budapest'],
])('finds %j in %s', async (address, region) => {
  const [chosen] = await findTowns({ search: async (name) => RESULTS[name] ?? [] }, address);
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

it.each([
  ['Aix les Pins', 'Aix-les-Pins'],
  ['Aix les Pins, France', 'Aix-les-Pins'],
  ['Aix les Pins France', 'Aix-les-Pins'],
  ['Le Gué sur Mer', 'Le Gué-sur-Mer'],
  ['St Jean de Brume', 'Saint-Jean-de-Brume'],
  ['Villeneuve d Orge', "Villeneuve-d'Orge"],
  ['Ashby-upon-Lea', 'Ashby upon Lea'],
])('finds %s at a geocoder that tells hyphens from spaces', async (city, name) => {
  const search = async (asked) => (asked.toLowerCase() === name.toLowerCase() ? [town(name, 'FR', [], 900)] : []);
  expect(await findTowns({ search }, { city })).toMatchObject([{ name }]);
});
