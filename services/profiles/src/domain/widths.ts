import { numberBetween } from '@backline/service/subgraph';

const WIDEST = 3840;
/** Commons refuses any other. */
const WIDTHS = [20, 40, 60, 120, 250, 330, 500, 960, 1280, 1920, WIDEST];

export function servedWidth(wanted: number): number {
  numberBetween('width', wanted, 1, WIDEST);
  return WIDTHS.find((width) => width >= wanted) ?? WIDEST;
}
