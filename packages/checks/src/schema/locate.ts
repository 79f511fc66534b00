import { type Place, placeOf } from '../report/problem.ts';
import { type Element, elementsOf } from './elements.ts';
import { parseSubgraph, type Subgraph } from './subgraph.ts';

export interface Declaration extends Element {
  place: Place & { subgraph: string };
}

const known = new WeakMap<Subgraph, Declaration[]>();

export function declarationsIn(subgraphs: readonly Subgraph[]): Declaration[] {
  return subgraphs.flatMap((subgraph) => {
    const declarations =
      known.get(subgraph) ??
      elementsOf(parseSubgraph(subgraph)).map((element) => ({
        ...element,
        place: { file: subgraph.file, ...placeOf(element.node), subgraph: subgraph.name },
      }));
    known.set(subgraph, declarations);
    return declarations;
  });
}

/** Finds where the subgraphs that own a coordinate declare it. */
export function locatorFor(subgraphs: readonly Subgraph[]): (coordinate: string) => Declaration['place'][] {
  const owned = declarationsIn(subgraphs).filter(({ isExternal }) => !isExternal);
  const byCoordinate = Map.groupBy(owned, ({ coordinate }) => coordinate);
  return (coordinate) => byCoordinate.get(coordinate)?.map(({ place }) => place) ?? [];
}
