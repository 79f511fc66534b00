import type { Address, TownModel } from '../../models.ts';
import { parseAddress, respelled, splitQualifiers, townKey, type WantedTown } from './address.ts';
import { townsThatFit } from './choose-town.ts';

export interface Geocoder {
  /** Towns that have this among their names, or something like it. */
  search(name: string, countryCode: string | undefined): Promise<TownModel[]>;
}

/** A region and a country. */
const MOST_SPLITS = 2;

const isNamed = (town: TownModel, { name }: WantedTown): boolean => townKey(town.name) === townKey(name);

async function lookUp(geocoder: Geocoder, wanted: WantedTown, splitsLeft: number): Promise<TownModel[]> {
  const towns = townsThatFit(wanted, await geocoder.search(wanted.name, wanted.countryCode));
  // "Port of Spain" is all name, and "Paris Texas" is not.
  const split = splitsLeft === 0 || towns.some((town) => isNamed(town, wanted)) ? undefined : splitQualifiers(wanted);
  if (split) {
    const qualified = await lookUp(geocoder, split, splitsLeft - 1);
    // The geocoder matches loosely, and may have dropped the qualifier itself.
    return qualified.length > 0 ? qualified : towns.filter((town) => !isNamed(town, split));
  }
  const other = towns.length === 0 ? respelled(wanted) : undefined;
  return other ? townsThatFit(other, await geocoder.search(other.name, other.countryCode)) : towns;
}

/** The towns that an address may mean, the likeliest first. It takes one call, and up to three more if that finds none. */
export async function findTowns(geocoder: Geocoder, address: Address): Promise<TownModel[]> {
  const wanted = parseAddress(address);
  return wanted ? lookUp(geocoder, wanted, MOST_SPLITS) : [];
}
