import { foldName } from '@backline/upstream';
import type { Town } from '../../models.ts';
import type { WantedTown } from './address.ts';
import { countryCodeOf, isSameRegion, isState, regionName } from './regions.ts';

/** The geocoder also matches a town's other names. This lets Munich beat a hamlet that is listed as "München". */
const EXACT_NAME_WEIGHT = 100;
const ABBREVIATIONS = new Map([
  ['st', 'saint'],
  ['ste', 'sainte'],
  ['ft', 'fort'],
  ['mt', 'mount'],
]);

function townKey(name: string): string {
  return foldName(name).replace(/\S+/g, (word) => ABBREVIATIONS.get(word) ?? word);
}

/** "Springfield" for "Spring". One more letter is only another spelling, as with "Brussel". */
function isLongerWord(townName: string, wantedName: string): boolean {
  return townName.startsWith(wantedName) && /^\S{2}/.test(townName.slice(wantedName.length));
}

function isInCountry(town: Town, { country, countryCode }: WantedTown): boolean {
  if (countryCode) return town.countryCode === countryCode;
  return !country || foldName(town.country ?? '') === foldName(country);
}

function isInRegion({ regions, countryCode }: Town, region: string): boolean {
  // Washington is a state, and also a county in thirty others.
  const candidates = isState(countryCode, region) ? regions.slice(0, 1) : regions;
  const spellings = [region, regionName(countryCode, region) ?? region];
  return candidates.some((candidate) => spellings.some((spelling) => isSameRegion(spelling, candidate)));
}

function narrowToRegion(towns: Town[], { region, country, countryCode }: WantedTown): Town[] {
  if (!region) return towns;
  const found = towns.filter((town) => isInRegion(town, region));
  if (found.length > 0) return found;
  // The second part of "Paris, France".
  if (!country && !countryCode) return towns.filter((town) => town.countryCode === countryCodeOf(region));
  return isState(countryCode, region) ? towns.filter(({ regions }) => regions.length === 0) : towns;
}

/** The likeliest town that fits the address. A namesake in another country or state is never taken. */
export function chooseTown(wanted: WantedTown, towns: readonly Town[]): Town | undefined {
  const name = townKey(wanted.name);
  const named = towns.filter((town) => isInCountry(town, wanted) && !isLongerWord(townKey(town.name), name));
  const weight = (town: Town): number =>
    ((town.population ?? 0) + 1) * (townKey(town.name) === name ? EXACT_NAME_WEIGHT : 1);
  return narrowToRegion(named, wanted).sort(
    (a, b) => Number(b.isSettlement) - Number(a.isSettlement) || weight(b) - weight(a),
  )[0];
}
