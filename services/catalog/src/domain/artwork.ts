import { numberBetween } from '@backline/service/subgraph';

const LARGEST_SIDE = 3000;

/** The store's image server scales to the size named in the file name. */
export function artwork({ artworkUrl }: { artworkUrl: string | null }, { size }: { size: number }): string | null {
  const side = numberBetween('size', size, 1, LARGEST_SIDE);
  return artworkUrl?.replace(/\/100x100(?=[^/]*$)/, `/${side}x${side}`) ?? null;
}
