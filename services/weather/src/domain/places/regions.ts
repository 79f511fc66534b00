import { createCountryLookup, foldName } from '@backline/music';
import english from 'cldr-subdivisions-full/subdivisions/en/en.json' with { type: 'json' };
import { allCountries } from 'country-region-data';

export const countryCodeOf = createCountryLookup();

/** Words for a kind of region, which sources add or drop at will. In folded spelling. */
const KIND =
  'state|province|prefecture|county|co|region|regione|regiao|canton|kanton|department|departement|provincia|provincie|estado|' +
  'land|freistaat|free state|free and hanseatic city|metropolitan city|community|comunidad|voivodeship|wojewodztwo|oblast|kraj|lan|fylke';
const KIND_BEFORE = new RegExp(`^(?:the )?(?:${KIND}) (?:(?:of|de|di|du|do|del|de la) )?`);
const KIND_AFTER = new RegExp(` (?:${KIND})$`);

/** In common use, and in neither list. By ISO 3166-2 code. */
const OTHER_NAMES: Record<string, string> = {
  'BE-BRU': 'Bruxelles/Brussel/Brussels Capital',
  'BE-VLG': 'Vlaanderen/Flandre',
  'BE-WAL': 'Wallonie',
  'CA-AB': 'Alta',
  'CA-NL': 'Nfld/Newfoundland',
  'CA-ON': 'Ont',
  'CA-PE': 'PEI',
  'CA-QC': 'PQ/Que',
  'CA-SK': 'Sask',
  'CH-GE': 'Genf',
  'CH-TI': 'Tessin',
  'CH-VD': 'Waadt',
  'CH-VS': 'Wallis',
  'DE-NW': 'NRW',
  'ES-CL': 'Castilla y León/Castille and León',
  'ES-CM': 'Castilla-La Mancha/Castille-La Mancha',
  'ES-CT': 'Catalunya/Cataluña',
  'ES-IB': 'Illes Balears/Islas Baleares',
  'ES-MD': 'Madrid',
  'ES-NC': 'Navarre/Navarra',
  'ES-PV': 'Euskadi/País Vasco',
  'ES-VC': 'Comunitat Valenciana/Comunidad Valenciana/Valencia',
  'FR-PAC': 'PACA',
  'FR-NOR': 'Normandy',
  'MX-CMX': 'CDMX/Mexico City',
  'US-CA': 'Calif',
  'US-CT': 'Conn',
  'US-DC': 'Washington DC',
  'US-FL': 'Fla',
  'US-MA': 'Mass',
  'US-ND': 'N Dak',
  'US-NM': 'N Mex',
  'US-PA': 'Penn/Penna',
  'US-SD': 'S Dak',
  'US-WV': 'W Va',
};

/** Equal for "Osaka" and "Ōsaka Prefecture", "Cork" and "County Cork", or "Thüringen" and "Thueringen". */
function regionKey(name: string): string {
  return foldName(name)
    .replace(KIND_BEFORE, '')
    .replace(KIND_AFTER, '')
    .replace(/(?<=[aou])e| /g, '');
}

/** For each country, the codes that each spelling stands for. One list has local names, and the other English ones. */
function indexRegions(): Map<string, Map<string, string[]>> {
  const names = [
    ...allCountries.flatMap(([, country, regions]) =>
      regions.map(([name, code]) => [`${country}-${code ?? name}`, name]),
    ),
    ...Object.entries(english.subdivisions.localeDisplayNames.subdivisions).map(([id, name]) => [
      `${id.slice(0, 2)}-${id.slice(2)}`.toUpperCase(),
      name,
    ]),
    ...Object.entries(OTHER_NAMES),
  ];
  const index = new Map<string, Map<string, string[]>>();
  for (const [code = '', name = ''] of names) {
    const spellings = index.get(code.slice(0, 2)) ?? new Map<string, string[]>();
    index.set(code.slice(0, 2), spellings);
    // A region with two languages is written "Valais/Wallis" or "Bolzano (Bozen)".
    for (const key of new Set([name, ...name.split(/[/()[\]]/).filter((part) => part.trim())].map(regionKey))) {
      spellings.set(key, [...(spellings.get(key) ?? []), code]);
    }
  }
  return index;
}

const REGIONS = indexRegions();

function namedCodes(countryCode: string | null, name: string): string[] {
  return REGIONS.get(countryCode ?? '')?.get(regionKey(name)) ?? [];
}

/** What a person may mean by "Bayern", "Bavaria", "BY", "DE-BY" or "Calif.". */
function codesOf(countryCode: string | null, text: string): string[] {
  const spellings = [...(REGIONS.get(countryCode ?? '') ?? [])];
  const letters = text.toUpperCase().replace(/[.\s]/g, '');
  const asCode = letters.startsWith(`${countryCode}-`) ? letters : `${countryCode}-${letters}`;
  const isShortened = /^\p{L}{3,}\.$/u.test(text);
  return [
    ...namedCodes(countryCode, text),
    ...spellings.flatMap(([key, codes]) =>
      isShortened && key.startsWith(regionKey(text)) ? codes : codes.filter((code) => code === asCode),
    ),
  ];
}

/** Whether the country has a region of this name or code. */
export function isRegionOf(countryCode: string | null, text: string): boolean {
  return codesOf(countryCode, text).length > 0;
}

export function isRegionAnywhere(name: string): boolean {
  const key = regionKey(name);
  return REGIONS.values().some((spellings) => spellings.has(key));
}

/** Whether what someone wrote means the region that the geocoder names. */
export function meansRegion(countryCode: string | null, text: string, region: string): boolean {
  if (regionKey(text) === regionKey(region)) return true;
  const codes = namedCodes(countryCode, region);
  return codes.length > 0 && codesOf(countryCode, text).some((code) => codes.includes(code));
}
