import {
  type ConstDirectiveNode,
  type DocumentNode,
  type FieldDefinitionNode,
  type FieldNode,
  type InterfaceTypeDefinitionNode,
  Kind,
  type ObjectTypeDefinitionNode,
  type OperationDefinitionNode,
  parse,
  print,
  type SelectionSetNode,
  valueFromASTUntyped,
  visit,
} from 'graphql';

type TypeNode = ObjectTypeDefinitionNode | InterfaceTypeDefinitionNode;

/** What the supergraph's `@key`, `@requires` and `@fromContext` make the planner fetch. A path is like "venue.city". */
export interface FieldSets {
  /** Every response key that the planner may add to a fetch, and whether a client's same field may share its value. */
  plannerKeys: ReadonlyMap<string, boolean>;
  /** The paths in a type's keys, by "subgraph Type". */
  keys: ReadonlyMap<string, readonly string[]>;
  /** The paths that a field requires, by "subgraph Type.field". */
  requires: ReadonlyMap<string, readonly string[]>;
  /** The required fields that have arguments, by the name of the argument-free field that stands in for each. */
  standIns: ReadonlyMap<string, FieldNode>;
}

function argumentOf(directive: ConstDirectiveNode, name: string): unknown {
  const argument = directive.arguments?.find((each) => each.name.value === name);
  return argument && valueFromASTUntyped(argument.value);
}

/** A `@fromContext` selection may come with braces of its own. */
export function parseFieldSet(text: string): SelectionSetNode {
  const { definitions } = parse(/^\s*\{/.test(text) ? text : `{${text}\n}`, { noLocation: true });
  return (definitions[0] as OperationDefinitionNode).selectionSet;
}

function pathsIn(fieldSet: string): string[] {
  const paths: string[] = [];
  const trail: string[] = [];
  visit(parseFieldSet(fieldSet), {
    Field: {
      enter({ name }) {
        trail.push(name.value);
        paths.push(trail.join('.'));
      },
      leave: () => void trail.pop(),
    },
  });
  return paths;
}

/**
 * The planner takes two selections of one field for the same, whatever their arguments, so `price(currency: "EUR")` in
 * one `@requires` would replace `price(currency: "USD")` in another. It is shown a field of its own for each instead.
 */
function withStandIns(supergraph: DocumentNode, standIns: Map<string, FieldNode>): DocumentNode {
  const names = new Map<string, string>();
  function standInFor(field: FieldNode): FieldNode | undefined {
    if (!field.arguments?.length) return undefined;
    const call = print({ ...field, selectionSet: undefined });
    const value = names.get(call) ?? `${field.name.value}__input_${names.size}`;
    names.set(call, value);
    standIns.set(value, field);
    return { ...field, name: { kind: Kind.NAME, value }, arguments: [] };
  }
  const renamed = visit(supergraph, {
    Directive: ({ name }) => (name.value === 'join__field' ? undefined : false),
    Argument(node) {
      if (node.name.value !== 'requires' || node.value.kind !== Kind.STRING) return undefined;
      const fieldSet = print(visit(parseFieldSet(node.value.value), { Field: { leave: standInFor } }));
      return { ...node, value: { kind: Kind.STRING, value: fieldSet.slice(1, -1) } };
    },
  });
  const copiesOf = (field: FieldDefinitionNode): FieldDefinitionNode[] =>
    [...standIns]
      .filter(([, { name }]) => name.value === field.name.value)
      .map(([value]) => ({ ...field, name: { kind: Kind.NAME, value }, arguments: [] }));
  return mapTypes(renamed, (type) => ({ ...type, fields: type.fields?.flatMap((each) => [each, ...copiesOf(each)]) }));
}

/** To come back to a subgraph after a `@requires`, the planner takes the type's first key, resolvable or not. */
function withResolvableKeysFirst(type: TypeNode): TypeNode {
  const rank = (directive: ConstDirectiveNode): number => Number(argumentOf(directive, 'resolvable') === false);
  return { ...type, directives: type.directives?.toSorted((one, other) => rank(one) - rank(other)) };
}

function isType(node: DocumentNode['definitions'][number]): node is TypeNode {
  return node.kind === Kind.OBJECT_TYPE_DEFINITION || node.kind === Kind.INTERFACE_TYPE_DEFINITION;
}

function mapTypes(document: DocumentNode, change: (type: TypeNode) => TypeNode): DocumentNode {
  return { ...document, definitions: document.definitions.map((node) => (isType(node) ? change(node) : node)) };
}

function subgraphNames({ definitions }: DocumentNode): Map<unknown, unknown> {
  const graphs = definitions.filter((node) => node.kind === Kind.ENUM_TYPE_DEFINITION);
  const values = graphs.find(({ name }) => name.value === 'join__Graph')?.values ?? [];
  return new Map(
    values.map(({ name, directives }) => [name.value, directives?.[0] && argumentOf(directives[0], 'name')]),
  );
}

/** The names of fields whose object one failing non-null field could empty, for the planner and the client alike. */
function fragileFields({ definitions }: DocumentNode): Set<string> {
  const isFragile = (node: DocumentNode['definitions'][number]): boolean =>
    node.kind !== Kind.OBJECT_TYPE_DEFINITION || !!node.fields?.some(({ type }) => type.kind === Kind.NON_NULL_TYPE);
  const composites = definitions.filter((node) => isType(node) || node.kind === Kind.UNION_TYPE_DEFINITION);
  const types = new Set(composites.filter(isFragile).map(({ name }) => name.value));
  const fields = definitions.filter(isType).flatMap((type) => type.fields ?? []);
  return new Set(fields.filter(({ type }) => types.has(print(type).replace(/\W/g, ''))).map(({ name }) => name.value));
}

/** The names of the fields that some `@fromContext` reads. */
function contextFields({ definitions }: DocumentNode): string[] {
  return definitions
    .filter(isType)
    .flatMap((type) => type.fields ?? [])
    .flatMap(({ directives = [] }) => directives.filter(({ name }) => name.value === 'join__field'))
    .flatMap((directive) => (argumentOf(directive, 'contextArguments') ?? []) as { selection: string }[])
    .flatMap(({ selection }) => pathsIn(selection).flatMap((path) => path.split('.')));
}

function readFieldSets(supergraph: DocumentNode, standIns: FieldSets['standIns']): FieldSets {
  const subgraphs = subgraphNames(supergraph);
  const [keys, requires] = [new Map<string, string[]>(), new Map<string, string[]>()];
  function gather(into: typeof keys, argument: string, place: string, node: TypeNode | FieldDefinitionNode): void {
    for (const directive of node.directives ?? []) {
      const fieldSet = directive.name.value.startsWith('join__') && argumentOf(directive, argument);
      if (typeof fieldSet !== 'string') continue;
      const key = `${subgraphs.get(argumentOf(directive, 'graph'))} ${place}`;
      into.set(key, [...(into.get(key) ?? []), ...pathsIn(fieldSet)]);
    }
  }
  for (const type of supergraph.definitions.filter(isType)) {
    gather(keys, 'key', type.name.value, type);
    for (const field of type.fields ?? [])
      gather(requires, 'requires', `${type.name.value}.${field.name.value}`, field);
  }
  const names = [...keys.values(), ...requires.values()].flat().flatMap((path) => path.split('.'));
  const fragile = fragileFields(supergraph);
  const plannerKeys = new Map(names.map((name) => [name, !fragile.has(name)]));
  for (const name of contextFields(supergraph)) plannerKeys.set(name, false);
  return { plannerKeys, keys, requires, standIns };
}

/** The supergraph as the planner must see it to plan rightly, and the field sets in it. */
export function prepareForPlanner(sdl: string): { document: DocumentNode; fieldSets: FieldSets } {
  const standIns = new Map<string, FieldNode>();
  const document = mapTypes(withStandIns(parse(sdl, { noLocation: true }), standIns), withResolvableKeysFirst);
  return { document, fieldSets: readFieldSets(document, standIns) };
}
