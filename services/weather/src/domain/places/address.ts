import { foldName } from '@backline/music';
import type { Address, Point, VenueModel } from '../../models.ts';
import { countryCodeOf, isRegionAnywhere } from './regions.ts';

export interface WantedTown {
  name: string;
  /** Regions, countries and postcodes, all of which must fit. */
  qualifiers: string[];
  /** As it was written, for a country whose code we cannot tell. */
  country: string | undefined;
  countryCode: string | undefined;
  isListing: boolean;
}

/** "Budapest III. kerület", "Praha 7", "Paris 19e": the geocoder knows the town, but seldom the district. */
const DISTRICT = /(?<=\p{L}) (?:[ivx]+\.? ker(?:ület|\.)?|\d{1,2}(?:e|er|ème)?(?: arrondissement)?)$/iu;
/** Listings give these as states, where the geocoder has them as countries. */
const US_TERRITORIES = ['PR', 'GU', 'VI', 'AS', 'MP'];
/** And these the other way round. */
const UK_NATION = /^(?:england|scotland|wales|northern ireland)$/i;
/** In digits, or as in Britain and Canada. */
const POSTCODE = /(?:^| )(\d{4,6}(?:-\d{3,4})?|[A-Za-z]{1,2}\d[A-Za-z\d]? ?\d[A-Za-z][A-Za-z\d])(?= |$)/;
/** "Hallbach (Bayern)", "Hallbach/Bayern", "Hallbach - Bayern", "Hallbach an der Oder". */
const SET_OFF = /^(.+?)(?: ?[(/] ?| [-–] | (?:in|im|am|an der|[ai]\.(?: ?d\.)?) )([^()]+)\)?$/;
const LONGEST_QUALIFIER_WORDS = 4;
const ABBREVIATIONS: [short: string, long: string][] = [
  ['st', 'saint'],
  ['ste', 'sainte'],
  ['ft', 'fort'],
  ['mt', 'mount'],
];
const DECIMAL = /^\s*[+-]?\d+(?:\.\d+)?\s*$/;

function tidy(text: string | null | undefined): string | undefined {
  return text?.normalize('NFC').replace(/\s+/g, ' ').trim() || undefined;
}

/** Equal for spellings of one town's name, such as "St. Paul" and "Saint Paul". */
export function townKey(name: string): string {
  return foldName(name.replace(/\.(?=\p{L}{2})/gu, ' '))
    .replace(/\S+/g, (word) => ABBREVIATIONS.find(([short]) => short === word)?.[1] ?? word)
    .replace(/\bsankt\b/, 'saint');
}

export function isPostcode(text: string): boolean {
  return POSTCODE.exec(text)?.[0] === text;
}

/** "IL 60601" as "IL" and "60601". */
function apartFromPostcode(text: string): string[] {
  return [tidy(text.replace(POSTCODE, '')), POSTCODE.exec(text)?.[1]].filter((part) => part !== undefined);
}

/** "Maine USA" as "Maine" and "USA", but "New Mexico" whole. */
function apartFromCountry(text: string): string[] {
  if (countryCodeOf(text) || isRegionAnywhere(text)) return [text];
  const words = text.split(' ');
  const start = words.findIndex((_word, index) => index > 0 && countryCodeOf(words.slice(index).join(' ')));
  return start < 0 ? [text] : [words.slice(0, start).join(' '), words.slice(start).join(' ')];
}

/** Undefined if the address names no town. The city may carry the rest, as in "Portland, ME, USA". */
export function parseAddress(address: Address): WantedTown | undefined {
  const [city = '', ...rest] = (address.city ?? '').split(/[,;，、]/).map((part) => tidy(part) ?? '');
  if (!city) return undefined;
  const [name = city, ...postcodes] = apartFromPostcode(city);
  const written = [...rest, tidy(address.region) ?? ''].flatMap(apartFromPostcode).flatMap(apartFromCountry);
  const country = tidy(address.country);
  const nation = country?.match(UK_NATION) ?? [];
  const countryCode = countryCodeOf(address.countryCode) ?? countryCodeOf(country);
  const isInUs = countryCode === 'US' || written.some((text) => countryCodeOf(text) === 'US');
  const territory = US_TERRITORIES.find((code) => isInUs && written.some((text) => countryCodeOf(text) === code));
  const qualifiers = [...written, ...nation, ...postcodes].filter((text) => !territory || countryCodeOf(text) !== 'US');
  return {
    name: name.replace(DISTRICT, ''),
    qualifiers: qualifiers.sort((a, b) => Number(isPostcode(a)) - Number(isPostcode(b))),
    country,
    countryCode: territory ?? countryCode,
    isListing: address.isListing ?? false,
  };
}

function isQualifier(text: string): boolean {
  return /^(?:[a-z]\.?){2,3}$|^\p{L}+\.$/iu.test(text) || countryCodeOf(text) !== undefined || isRegionAnywhere(text);
}

/** The reading of a name that ends in its region or country, with no comma: "Portland Maine". */
export function splitQualifiers(wanted: WantedTown): WantedTown | undefined {
  const words = wanted.name.split(' ');
  const [, before, after] = SET_OFF.exec(wanted.name) ?? [];
  const start = words.findIndex(
    (_word, index) =>
      index > 0 && words.length - index <= LONGEST_QUALIFIER_WORDS && isQualifier(words.slice(index).join(' ')),
  );
  if (!after && start < 0) return undefined;
  const [name, qualifier] =
    before && after ? [before, after] : [words.slice(0, start).join(' '), words.slice(start).join(' ')];
  if (ABBREVIATIONS.flat().includes(foldName(name))) return undefined;
  return { ...wanted, name, qualifiers: [qualifier, ...wanted.qualifiers] };
}

/** The name with its abbreviation spelled out or the other way round, or with its umlauts back. Undefined if it has none. */
export function respelled(wanted: WantedTown): WantedTown | undefined {
  const name = wanted.name.replace(/^(\p{L}+)[. -]+/u, (whole, word: string) => {
    const [short, long] = ABBREVIATIONS.find((pair) => pair.includes(word.toLowerCase())) ?? [];
    return short ? `${word.toLowerCase() === short ? long : short} ` : whole;
  });
  const other = name === wanted.name ? name.replace(/(?<!q)([aou])e/gi, '$1\u0308').normalize('NFC') : name;
  return other === wanted.name ? undefined : { ...wanted, name: other };
}

/** "Le Pin-sur-Mer" for "Le Pin sur Mer", and spaces for a name that has only hyphens. Undefined for one word. */
export function rejoined(wanted: WantedTown): WantedTown | undefined {
  const [, article = '', rest = ''] = /^((?:l[ae]|les) )?(.*)$/i.exec(wanted.name.replace(/\b([dl]) /gi, "$1'")) ?? [];
  const name = article + (rest.includes(' ') ? rest.replace(/\.? /g, '-') : rest.replace(/[-‐–]/g, ' '));
  return name === wanted.name ? undefined : { ...wanted, name };
}

/** Undefined if the coordinates are missing or impossible, or are the 0,0 that providers use for "unknown". */
export function pointOf(venue: VenueModel): Point | undefined {
  if (!DECIMAL.test(venue.latitude ?? '') || !DECIMAL.test(venue.longitude ?? '')) return undefined;
  const [latitude, longitude] = [Number(venue.latitude), Number(venue.longitude)];
  const isOnEarth = Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180;
  return isOnEarth && (latitude !== 0 || longitude !== 0) ? { latitude, longitude } : undefined;
}
