import { type Element, elementsOf } from './elements.ts';
import { type Place, placeOf } from './problem.ts';
import { parseSubgraph, type Subgraph } from './subgraphs.ts';

export interface Declaration extends Element {
  place: Place & { subgraph: string };
}

export function declarationsIn(subgraphs: readonly Subgraph[]): Declaration[] {
  return subgraphs.flatMap((subgraph) =>
    elementsOf(parseSubgraph(subgraph)).map((element) => ({
      ...element,
      place: { file: subgraph.file, ...placeOf(element.node), subgraph: subgraph.name },
    })),
  );
}

/** Finds where the subgraphs that own a coordinate declare it. */
export function locatorFor(subgraphs: readonly Subgraph[]): (coordinate: string) => Declaration['place'][] {
  const owned = declarationsIn(subgraphs).filter(({ isExternal }) => !isExternal);
  const byCoordinate = Map.groupBy(owned, ({ coordinate }) => coordinate);
  return (coordinate) => byCoordinate.get(coordinate)?.map(({ place }) => place) ?? [];
}
