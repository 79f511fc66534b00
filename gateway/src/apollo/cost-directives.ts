import { costIdentity, type Schema } from '@apollo/federation-internals';

export interface ListSize {
  assumedSize?: number | null;
  slicingArguments?: string[] | null;
  sizedFields?: string[] | null;
  requireOneSlicingArgument?: boolean | null;
}

/** By schema coordinate: "Type", "Type.field" or "Type.field(argument:)". */
export interface CostDirectives {
  weights: ReadonlyMap<string, number>;
  listSizes: ReadonlyMap<string, ListSize>;
}

/** The API schema keeps no directives, so `@cost` and `@listSize` are read from the supergraph, under its names for them. */
export function readCostDirectives(supergraph: Schema): CostDirectives {
  const feature = supergraph.coreFeatures?.getByIdentity(costIdentity);
  function usesOf<Arguments>(name: string): [string, Arguments][] {
    const directive = feature && supergraph.directive(feature.directiveNameInSchema(name));
    return [...(directive?.applications() ?? [])].flatMap((use) =>
      'coordinate' in use.parent ? [[String(use.parent.coordinate), { ...use.arguments() } as Arguments]] : [],
    );
  }
  return {
    weights: new Map(usesOf<{ weight: number }>('cost').map(([coordinate, { weight }]) => [coordinate, weight])),
    listSizes: new Map(usesOf<ListSize>('listSize')),
  };
}
