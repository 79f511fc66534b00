import { Kind, parse, print, printSchema } from 'graphql';
import { changedOverrides } from './changes/federation-changes.ts';
import { clientSchemaOf } from './schema/client-schema.ts';
import { argumentOf, directivesNamed, type Element, elementsOf } from './schema/elements.ts';
import { declarationsIn, locatorFor } from './schema/locate.ts';
import type { Graph } from './schema/subgraph.ts';
import { indexTraffic, requestsIn, type Traffic } from './usage/traffic.ts';

export interface InventoryItem {
  coordinate: string;
  kind: string;
  type: string | undefined;
  description: string | undefined;
  deprecationReason: string | undefined;
  /** Those that answer it. */
  subgraphs: string[];
  requests: number;
  clientCount: number;
  isSafelisted: boolean;
}

const KINDS: Partial<Record<Kind, string>> = {
  [Kind.OBJECT_TYPE_DEFINITION]: 'type',
  [Kind.INTERFACE_TYPE_DEFINITION]: 'interface',
  [Kind.UNION_TYPE_DEFINITION]: 'union',
  [Kind.ENUM_TYPE_DEFINITION]: 'enum',
  [Kind.INPUT_OBJECT_TYPE_DEFINITION]: 'input',
  [Kind.SCALAR_TYPE_DEFINITION]: 'scalar',
  [Kind.ENUM_VALUE_DEFINITION]: 'enum value',
};

function describe({
  coordinate,
  node,
}: Element): Pick<InventoryItem, 'kind' | 'type' | 'description' | 'deprecationReason'> {
  const [deprecation] = directivesNamed(node, 'deprecated');
  return {
    kind: KINDS[node.kind] ?? (coordinate.split('.').length > 2 ? 'argument' : 'field'),
    type: 'type' in node ? print(node.type) : undefined,
    description: 'description' in node ? node.description?.value : undefined,
    deprecationReason: deprecation && String(argumentOf(deprecation, 'reason') ?? 'No longer supported'),
  };
}

/** Everything that clients see, with who owns it and how much it is used. */
export function takeInventory(graph: Graph, traffic: Traffic): InventoryItem[] {
  const schema = clientSchemaOf(graph.supergraph);
  const locate = locatorFor(graph.subgraphs);
  const moved = changedOverrides([], declarationsIn(graph.subgraphs)).filter(({ label }) => !label);
  const usersOf = indexTraffic(graph, traffic);

  function ownersOf(coordinate: string): string[] {
    const [name = '', ...rest] = coordinate.split('.');
    const type = schema.getType(name);
    // An `@interfaceObject` declares a field for all of an interface's types.
    const interfaces = type && 'getInterfaces' in type ? type.getInterfaces() : [];
    const places = [name, ...interfaces]
      .map((one) => locate([one, ...rest].join('.')))
      .find(({ length }) => length > 0);
    const former = moved.filter((move) => move.coordinate === `${name}.${rest[0]}`).map(({ value }) => value);
    return [...new Set(places?.map(({ subgraph }) => subgraph))].filter((subgraph) => !former.includes(subgraph));
  }

  return elementsOf(parse(printSchema(schema))).map((element) => {
    const { coordinate } = element;
    const { reported = [], field = [], safelisted } = Object.groupBy(usersOf(coordinate), ({ kind }) => kind);
    const clients = new Set<string>();
    for (const { uses } of [...reported, ...field]) for (const { client } of uses) clients.add(client);
    // As in a check, the busiest field stands for the operations that were not kept.
    const ofFields = Math.max(0, ...field.map(({ uses }) => requestsIn(uses)));
    return {
      coordinate,
      ...describe(element),
      subgraphs: ownersOf(coordinate),
      requests: reported.reduce((sum, { uses }) => sum + requestsIn(uses), ofFields),
      clientCount: clients.size,
      isSafelisted: safelisted !== undefined,
    };
  });
}
