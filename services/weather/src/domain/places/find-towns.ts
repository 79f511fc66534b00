import type { Address, TownModel } from '../../models.ts';
import { parseAddress, rejoined, respelled, splitQualifiers, townKey, type WantedTown } from './address.ts';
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

/** The geocoder takes a hyphen for part of a name. It also matches loosely, so only this very name counts. */
async function lookUpRejoined(geocoder: Geocoder, wanted: WantedTown): Promise<TownModel[]> {
  const spelt = respelled(wanted);
  // Where names have hyphens, "Saint" is written out.
  const other = rejoined(spelt && spelt.name.length > wanted.name.length ? spelt : wanted);
  const towns = other ? townsThatFit(other, await geocoder.search(other.name, other.countryCode)) : [];
  return towns.filter((town) => other && isNamed(town, other));
}

/** The towns that an address may mean, the likeliest first. It takes one call, and a few more if that finds none. */
export async function findTowns(geocoder: Geocoder, address: Address): Promise<TownModel[]> {
  const wanted = parseAddress(address);
  if (!wanted) return [];
  const towns = await lookUp(geocoder, wanted, MOST_SPLITS);
  if (towns.length > 0) return towns;
  const whole = await lookUpRejoined(geocoder, wanted);
  const split = whole.length === 0 && splitQualifiers(wanted);
  return split ? lookUpRejoined(geocoder, split) : whole;
}
