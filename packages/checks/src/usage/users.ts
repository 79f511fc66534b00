import {
  buildSchema,
  type DocumentNode,
  type GraphQLNamedType,
  type GraphQLSchema,
  type GraphQLType,
  getNamedType,
  isAbstractType,
  isEnumType,
  isInputObjectType,
  isInterfaceType,
  parse,
} from 'graphql';
import { argumentOf, directivesNamed } from '../schema/elements.ts';
import { declarationsIn } from '../schema/locate.ts';
import type { Graph } from '../schema/subgraph.ts';
import { ALL, fieldOf, mentionsIn } from './mentions.ts';

const wholeOf = (type: GraphQLType): string => `${getNamedType(type)}.${ALL}`;

function membersOf(type: GraphQLNamedType, schema: GraphQLSchema): string[] {
  if (isEnumType(type)) return type.getValues().map(({ name }) => `${type}.${name}`);
  if (isAbstractType(type)) return schema.getPossibleTypes(type).map(String);
  if (!isInputObjectType(type)) return [];
  return Object.values(type.getFields()).flatMap((field) => [`${type}.${field.name}`, wholeOf(field.type)]);
}

/** What each field's `@requires` names. */
function requirementsIn({ subgraphs }: Graph, schema: GraphQLSchema): Map<string, string[]> {
  const requirements = new Map<string, string[]>();
  for (const { coordinate, node } of declarationsIn(subgraphs)) {
    for (const directive of directivesNamed(node, 'requires')) {
      const fields = String(argumentOf(directive, 'fields'))
        .trim()
        .replace(/^\{(.*)\}$/s, '$1');
      const fragment = parse(`fragment _ on ${coordinate.split('.')[0]} { ${fields}\n}`);
      requirements.set(coordinate, [...(requirements.get(coordinate) ?? []), ...mentionsIn(fragment, schema)]);
    }
  }
  return requirements;
}

/** What else is in use when `coordinate` is, one step on. */
function impliedBy(coordinate: string, schema: GraphQLSchema, requirements: Map<string, string[]>): string[] {
  const [typeName = '', member, argument] = coordinate.split('.');
  const type = schema.getType(typeName);
  if (!type || member === undefined) return [];
  if (member === ALL) return [typeName, ...membersOf(type, schema)];
  const field = fieldOf(type, member);
  if (!field) return [];
  const implementers = isInterfaceType(type) ? schema.getPossibleTypes(type) : [];
  const inImplementers = implementers.map(({ name }) => name + coordinate.slice(typeName.length));
  if (argument === ALL) {
    const own = `${type}.${member}`;
    return [own, ...field.args.flatMap(({ name, type }) => [`${own}.${name}`, wholeOf(type)])];
  }
  if (argument !== undefined) return inImplementers;
  // An `@interfaceObject` declares a field, and what it requires, for all of an interface's types.
  const declarers = [type, ...('getInterfaces' in type ? type.getInterfaces() : [])];
  const required = declarers.flatMap(({ name }) => requirements.get(`${name}.${member}`) ?? []);
  return [typeName, wholeOf(field.type), ...inImplementers, ...required];
}

export type UsersOf<Operation> = (coordinate: string) => Operation[];

function append<Value>(lists: Map<string, Value[]>, key: string, value: Value): void {
  if (!lists.get(key)?.push(value)) lists.set(key, [value]);
}

/**
 * Finds the operations that rely on a coordinate: by naming it, or through an interface, an argument, an enum or input
 * type, or a `@requires`. `contentOf` gives an operation's document, or the coordinates that it names. Nothing is read
 * until the first question.
 */
export function indexUsers<Operation>(
  graph: Graph,
  operations: readonly Operation[],
  contentOf: (operation: Operation) => DocumentNode | string[],
): UsersOf<Operation> {
  function build(): Map<string, number[][]> {
    // With what is `@inaccessible`, through which one `@requires` may lead to another.
    const schema = buildSchema(graph.supergraph, { assumeValid: true, noLocation: true });
    const requirements = requirementsIn(graph, schema);
    const mentioning = new Map<string, number[]>();
    for (const [position, operation] of operations.entries()) {
      const content = contentOf(operation);
      for (const mention of Array.isArray(content) ? content : mentionsIn(content, schema)) {
        append(mentioning, mention, position);
      }
    }
    const using = new Map<string, number[][]>();
    for (const [mention, positions] of mentioning) {
      const reached = new Set([mention]);
      for (const coordinate of reached) {
        append(using, coordinate, positions);
        for (const next of impliedBy(coordinate, schema, requirements)) reached.add(next);
      }
    }
    return using;
  }

  let index: Map<string, number[][]> | undefined;
  return (coordinate) => {
    if (operations.length === 0) return [];
    index ??= build();
    const isUser = new Uint8Array(operations.length);
    for (const positions of index.get(coordinate) ?? []) for (const position of positions) isUser[position] = 1;
    return operations.filter((_operation, position) => isUser[position]);
  };
}
