import type { Address, TownModel } from '../../models.ts';
import { parseAddress, respelled, splitQualifiers, townKey, type WantedTown } from './address.ts';
import { townsThatFit } from './choose-town.ts';

export interface Geocoder {
  /** Towns that have this among their names, or something like it. */
  search(name: string, countryCode: string | undefined): Promise<TownModel[]>;
}

/** The towns that an address may mean, the likeliest first. It takes one call, and up to two more if that finds none. */
export async function findTowns(geocoder: Geocoder, address: Address): Promise<TownModel[]> {
  const lookUp = async (wanted: WantedTown | undefined): Promise<TownModel[]> =>
    wanted ? townsThatFit(wanted, await geocoder.search(wanted.name, wanted.countryCode)) : [];
  const isNamed = (town: TownModel, { name }: WantedTown): boolean => townKey(town.name) === townKey(name);

  const whole = parseAddress(address);
  if (!whole) return [];
  let towns = await lookUp(whole);
  // "Port of Spain" is all name, and "Paris Texas" is not.
  const split = towns.some((town) => isNamed(town, whole)) ? undefined : splitQualifiers(whole);
  if (split) {
    const qualified = await lookUp(split);
    towns = qualified.length > 0 ? qualified : towns.filter((town) => !isNamed(town, split));
  }
  return towns.length > 0 ? towns : lookUp(respelled(split ?? whole));
}
