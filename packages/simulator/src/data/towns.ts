import type { Town } from './model.ts';

const COUNTRIES = {
  US: 'United States',
  CA: 'Canada',
  GB: 'United Kingdom',
  FR: 'France',
  DE: 'Germany',
  IS: 'Iceland',
  JP: 'Japan',
  AU: 'Australia',
  BR: 'Brazil',
};

function town(
  name: string,
  [regionCode, region]: [string, string],
  countryCode: keyof typeof COUNTRIES,
  [latitude, longitude]: [number, number],
  timeZone: string,
): Town {
  return { name, regionCode, region, country: COUNTRIES[countryCode], countryCode, latitude, longitude, timeZone };
}

/** Of two towns with one name the larger comes first, as it does in a geocoder's response. */
export const TOWNS = {
  sanDiego: town('San Diego', ['CA', 'California'], 'US', [32.72, -117.16], 'America/Los_Angeles'),
  seattle: town('Seattle', ['WA', 'Washington'], 'US', [47.61, -122.33], 'America/Los_Angeles'),
  portland: town('Portland', ['OR', 'Oregon'], 'US', [45.52, -122.68], 'America/Los_Angeles'),
  portlandMaine: town('Portland', ['ME', 'Maine'], 'US', [43.66, -70.26], 'America/New_York'),
  phoenix: town('Phoenix', ['AZ', 'Arizona'], 'US', [33.45, -112.07], 'America/Phoenix'),
  denver: town('Denver', ['CO', 'Colorado'], 'US', [39.74, -104.98], 'America/Denver'),
  austin: town('Austin', ['TX', 'Texas'], 'US', [30.27, -97.74], 'America/Chicago'),
  chicago: town('Chicago', ['IL', 'Illinois'], 'US', [41.88, -87.63], 'America/Chicago'),
  nashville: town('Nashville', ['TN', 'Tennessee'], 'US', [36.17, -86.78], 'America/Chicago'),
  newYork: town('New York', ['NY', 'New York'], 'US', [40.71, -74.01], 'America/New_York'),
  boston: town('Boston', ['MA', 'Massachusetts'], 'US', [42.36, -71.06], 'America/New_York'),
  toronto: town('Toronto', ['ON', 'Ontario'], 'CA', [43.65, -79.38], 'America/Toronto'),
  montreal: town('Montréal', ['QC', 'Quebec'], 'CA', [45.51, -73.59], 'America/Toronto'),
  london: town('London', ['', 'England'], 'GB', [51.51, -0.13], 'Europe/London'),
  londonOntario: town('London', ['ON', 'Ontario'], 'CA', [42.98, -81.25], 'America/Toronto'),
  liverpool: town('Liverpool', ['', 'England'], 'GB', [53.41, -2.98], 'Europe/London'),
  paris: town('Paris', ['', 'Île-de-France'], 'FR', [48.85, 2.35], 'Europe/Paris'),
  berlin: town('Berlin', ['', 'Berlin'], 'DE', [52.52, 13.41], 'Europe/Berlin'),
  reykjavik: town('Reykjavík', ['', 'Capital Region'], 'IS', [64.14, -21.9], 'Atlantic/Reykjavik'),
  tokyo: town('Tokyo', ['', 'Tokyo'], 'JP', [35.69, 139.69], 'Asia/Tokyo'),
  sydney: town('Sydney', ['NSW', 'New South Wales'], 'AU', [-33.87, 151.21], 'Australia/Sydney'),
  adelaide: town('Adelaide', ['SA', 'South Australia'], 'AU', [-34.93, 138.6], 'Australia/Adelaide'),
  saoPaulo: town('São Paulo', ['', 'São Paulo'], 'BR', [-23.55, -46.64], 'America/Sao_Paulo'),
};

/** No tour is drawn from these. The Neustadts are in the order of their size. */
export const OTHER_TOWNS = {
  evanston: town('Evanston', ['IL', 'Illinois'], 'US', [42.05, -87.69], 'America/Chicago'),
  joliet: town('Joliet', ['IL', 'Illinois'], 'US', [41.53, -88.08], 'America/Chicago'),
  milwaukee: town('Milwaukee', ['WI', 'Wisconsin'], 'US', [43.04, -87.91], 'America/Chicago'),
  buffalo: town('Buffalo', ['NY', 'New York'], 'US', [42.89, -78.88], 'America/New_York'),
  parisTexas: town('Paris', ['TX', 'Texas'], 'US', [33.66, -95.56], 'America/Chicago'),
  neustadtPalatinate: town('Neustadt', ['', 'Rheinland-Pfalz'], 'DE', [49.35, 8.14], 'Europe/Berlin'),
  neustadtBavaria: town('Neustadt', ['', 'Bavaria'], 'DE', [49.58, 10.61], 'Europe/Berlin'),
  aixLesBains: town('Aix-les-Bains', ['', 'Auvergne-Rhône-Alpes'], 'FR', [45.69, 5.91], 'Europe/Paris'),
};

export const ALL_TOWNS: Town[] = [...Object.values(TOWNS), ...Object.values(OTHER_TOWNS)];

/** A nearby town's zone, or else the nautical one. */
export function timeZoneAt(latitude: number, longitude: number): string {
  const near = ALL_TOWNS.find((it) => Math.hypot(it.latitude - latitude, it.longitude - longitude) < 1);
  const hoursWest = Math.round(-longitude / 15);
  return near?.timeZone ?? `Etc/GMT${hoursWest < 0 ? '-' : '+'}${Math.abs(hoursWest)}`;
}
