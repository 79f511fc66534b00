import { foldName } from '@backline/music';
import type { TownModel } from '../../models.ts';
import { isPostcode, townKey, type WantedTown } from './address.ts';
import { countryCodeOf, isRegionOf, meansRegion } from './regions.ts';

/** The geocoder also matches a town's other names. This lets Munich beat a hamlet that is listed as "München". */
const EXACT_NAME_WEIGHT = 100;
/** "Richmond, CA" is likelier in California than in Canada, but "Toronto, CA" is not. */
const REGION_WEIGHT = 10;
/** Their counties are named after states: Washington is a state, and also a county in thirty others. */
const COUNTRIES_OF_STATES = ['US', 'CA', 'AU'];

/** "Springfield" for "Spring". One more letter is only another spelling, as with "Brussel". */
function isLongerWord(townName: string, wantedName: string): boolean {
  return townName.startsWith(wantedName) && /^\S{2}/.test(townName.slice(wantedName.length));
}

function isInCountry(town: TownModel, country: string): boolean {
  return town.countryCode === countryCodeOf(country) || foldName(town.country ?? '') === foldName(country);
}

function isInRegion({ regions, countryCode }: TownModel, text: string): boolean {
  const isState =
    COUNTRIES_OF_STATES.includes(countryCode ?? '') && !/ county$/i.test(text) && isRegionOf(countryCode, text);
  return (isState ? regions.slice(0, 1) : regions).some((region) => meansRegion(countryCode, text, region));
}

/** A river or a district that the town's own name ends in: "Main" for Frankfurt am Main. */
function endsName({ name }: TownModel, qualifier: string): boolean {
  return qualifier.length > 3 && townKey(name).endsWith(` ${townKey(qualifier)}`);
}

function narrow(towns: TownModel[], qualifier: string, { isListing }: WantedTown): TownModel[] {
  const found = towns.filter(
    (town) =>
      town.postcodes.includes(qualifier) ||
      endsName(town, qualifier) ||
      isInRegion(town, qualifier) ||
      // The geocoder knows Scotland as a region, so being in Britain is not enough.
      (isInCountry(town, qualifier) && !(town.countryCode === 'GB' && isRegionOf('GB', qualifier))),
  );
  const [only, other] = towns;
  if (found.length > 0 || !only || other) return found;
  // The geocoder lists only some postcodes, and listings have region codes of their own. Neither rules out a sole town.
  return isPostcode(qualifier) || (isListing && !isRegionOf(only.countryCode, qualifier)) ? towns : [];
}

/** The towns that fit the name and every qualifier, the likeliest first. */
export function townsThatFit(wanted: WantedTown, towns: readonly TownModel[]): TownModel[] {
  const { country, countryCode, qualifiers } = wanted;
  const name = townKey(wanted.name);
  const named = towns
    .filter((town) => (countryCode ? town.countryCode === countryCode : !country || isInCountry(town, country)))
    .filter((town) => !isLongerWord(townKey(town.name), name));
  const weight = (town: TownModel): number =>
    ((town.population ?? 0) + 1) *
    (townKey(town.name) === name ? EXACT_NAME_WEIGHT : 1) *
    (qualifiers.some((qualifier) => isInRegion(town, qualifier)) ? REGION_WEIGHT : 1);
  return qualifiers
    .reduce((left, qualifier) => narrow(left, qualifier, wanted), named)
    .map((town) => ({ town, weight: weight(town) }))
    .sort((a, b) => Number(b.town.isSettlement) - Number(a.town.isSettlement) || b.weight - a.weight)
    .map(({ town }) => town);
}
