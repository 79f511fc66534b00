import { costIdentity, type Schema } from '@apollo/federation-internals';
import type { ListSize } from '@backline/service';
import { usesOf } from './features.ts';

/** By schema coordinate: "Type", "Type.field" or "Type.field(argument:)". */
export interface CostDirectives {
  weights: ReadonlyMap<string, number>;
  listSizes: ReadonlyMap<string, ListSize>;
}

/** The API schema keeps no directives, so `@cost` and `@listSize` are read from the supergraph. */
export function readCostDirectives(supergraph: Schema): CostDirectives {
  const weights = usesOf<{ weight: number }>(supergraph, costIdentity, 'cost');
  return {
    weights: new Map(weights.map(([coordinate, { weight }]) => [coordinate, weight])),
    listSizes: new Map(usesOf<ListSize>(supergraph, costIdentity, 'listSize')),
  };
}
