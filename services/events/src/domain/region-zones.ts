/** States and provinces that keep one clock. Those split between zones, such as Texas and Ontario, are left out. */
const REGIONS: Record<string, Record<string, string>> = {
  US: {
    'America/New_York': 'CT DC DE GA MA MD ME NC NH NJ NY OH PA RI SC VA VT WV',
    'America/Chicago': 'AL AR IA IL LA MN MO MS OK WI',
    'America/Denver': 'CO MT NM UT WY',
    'America/Los_Angeles': 'CA WA',
    'Pacific/Honolulu': 'HI',
  },
  CA: { 'America/Edmonton': 'AB', 'America/Winnipeg': 'MB', 'America/Halifax': 'NB NS PE' },
  AU: {
    'Australia/Sydney': 'ACT',
    'Australia/Melbourne': 'VIC',
    'Australia/Brisbane': 'QLD',
    'Australia/Adelaide': 'SA',
    'Australia/Darwin': 'NT',
    'Australia/Hobart': 'TAS',
    'Australia/Perth': 'WA',
  },
};

export function zoneOfRegion(countryCode: string, region: string): string | undefined {
  return Object.entries(REGIONS[countryCode] ?? {}).find(([, codes]) => codes.split(' ').includes(region))?.[0];
}
