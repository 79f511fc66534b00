import {
  baseType,
  type FieldDefinition,
  isCompositeType,
  isInterfaceType,
  joinIdentity,
  type NamedType,
  type ObjectType,
  possibleRuntimeTypes,
  type Schema,
  type Supergraph,
} from '@apollo/federation-internals';
import { Kind, type SelectionSetNode } from 'graphql';
import { usesOf } from './features.ts';
import { parseFieldSet } from './field-sets.ts';
import { type FetchNode, operationOf } from './plan.ts';

/** A principal needs every scope in one of these lists. `@authenticated` is one empty list. */
export type Rule = readonly (readonly string[])[];

/** A field that `@override(label:)` is moving between two subgraphs. */
export interface Override {
  field: string;
  label: string;
  from: string;
  to: string;
}

/** By "Type.field", for object types alone. A field has those of every field that it is worked out from, too. */
export interface FieldRules {
  rules: ReadonlyMap<string, readonly Rule[]>;
  overrides: ReadonlyMap<string, readonly Override[]>;
}

type Field = FieldDefinition<ObjectType>;

interface JoinField {
  graph?: string;
  requires?: string;
  override?: string;
  overrideLabel?: string;
  contextArguments?: { context: string; selection: string }[];
}

const SPECS = 'https://specs.apollo.dev';

function objectTypesOf(type: NamedType | undefined): readonly ObjectType[] {
  return type && isCompositeType(type) ? possibleRuntimeTypes(type) : [];
}

function typeOf({ type }: Field): NamedType | undefined {
  return type && baseType(type);
}

/** Every field, at any depth, that a selection may reach on an object of one of `types`. */
function fieldsIn(schema: Schema, types: readonly ObjectType[], set: SelectionSetNode | undefined): Field[] {
  return (set?.selections ?? []).flatMap((node): Field[] => {
    if (node.kind === Kind.FRAGMENT_SPREAD) return [];
    if (node.kind === Kind.INLINE_FRAGMENT) {
      const named = node.typeCondition && schema.type(node.typeCondition.name.value);
      const narrowed = named ? objectTypesOf(named).filter((type) => types.includes(type)) : types;
      return fieldsIn(schema, narrowed, node.selectionSet);
    }
    if (node.name.value === '_entities') return fieldsIn(schema, schema.objectTypes(), node.selectionSet);
    const fields = types.flatMap((type) => type.field(node.name.value) ?? []).filter(({ isBuiltIn }) => !isBuiltIn);
    const inner = new Set(fields.flatMap((field) => objectTypesOf(typeOf(field))));
    return [...fields, ...fieldsIn(schema, [...inner], node.selectionSet)];
  });
}

/** What a directive says of each place where it stands. */
function byPlace<Value>(uses: [string, Value][]): (coordinate: string) => Value[] {
  const groups = Map.groupBy(uses, ([coordinate]) => coordinate);
  return (coordinate) => groups.get(coordinate)?.map(([, value]) => value) ?? [];
}

/**
 * Composition copies an object type's rules up to its interfaces, for routers that can judge only a whole selection.
 * This gateway judges each object, so it reads an interface's rule only where none of its types has one: in a supergraph
 * from before Federation 2.12, which let a subgraph put the rule there.
 */
function ruleReader(schema: Schema, name: 'authenticated' | 'requiresScopes'): (field: Field) => Rule[] {
  const uses = usesOf<{ scopes?: Rule }>(schema, `${SPECS}/${name}`, name);
  const signedIn: Rule = [[]];
  const written = byPlace(uses.map(([coordinate, { scopes = signedIn }]) => [coordinate, scopes]));
  function at(type: NamedType | undefined, member = ''): Rule[] {
    if (!type) return [];
    const own = written(type.name + member);
    if (isInterfaceType(type)) {
      return own.length > 0 && objectTypesOf(type).some((each) => written(each.name + member).length > 0) ? [] : own;
    }
    return type.kind === 'ObjectType' ? [...own, ...type.interfaces().flatMap((each) => at(each, member))] : own;
  }
  return (field) => [...at(field.parent, `.${field.name}`), ...at(field.parent), ...at(typeOf(field))];
}

export function readFieldRules(supergraph: Supergraph): FieldRules {
  const { schema } = supergraph;
  const joins = byPlace(usesOf<JoinField>(schema, joinIdentity, 'field'));
  const graphs = usesOf<{ name: string }>(schema, joinIdentity, 'graph');
  const contexts = usesOf<{ name: string }>(schema, `${SPECS}/context`, 'context');
  const readers = [ruleReader(schema, 'authenticated'), ruleReader(schema, 'requiresScopes')];

  /** What an `@interfaceObject` adds is described on the interface. */
  const joinsOf = ({ parent, name }: Field): JoinField[] =>
    [parent, ...parent.interfaces()].flatMap((type) => joins(`${type.name}.${name}`));

  function inputsOf(field: Field): Field[] {
    return joinsOf(field).flatMap(({ requires, contextArguments = [] }) => [
      ...(requires ? fieldsIn(schema, [field.parent], parseFieldSet(requires)) : []),
      ...contextArguments.flatMap(({ context, selection }) => {
        const holders = contexts.flatMap(([type, { name }]) =>
          name === context ? objectTypesOf(schema.type(type)) : [],
        );
        return fieldsIn(schema, holders, parseFieldSet(selection));
      }),
    ]);
  }

  function overridesOf(field: Field): Override[] {
    return joinsOf(field).flatMap(({ graph, override: from, overrideLabel: label }) => {
      const to = graphs.find(([value]) => value.endsWith(`.${graph}`))?.[1].name;
      return from && to && label ? [{ field: field.coordinate, label, from, to }] : [];
    });
  }

  const [rules, overrides] = [new Map<string, Rule[]>(), new Map<string, Override[]>()];
  for (const field of schema.objectTypes().flatMap((type) => type.fields())) {
    const sources = new Set([field]);
    for (const source of sources) for (const input of inputsOf(source)) sources.add(input);
    const ownRules = new Set([...sources].flatMap((source) => readers.flatMap((read) => read(source))));
    const ownOverrides = [...sources].flatMap(overridesOf);
    if (ownRules.size > 0) rules.set(field.coordinate, [...ownRules]);
    if (ownOverrides.length > 0) overrides.set(field.coordinate, ownOverrides);
  }
  return { rules, overrides };
}

export function isProtected(fetch: FetchNode, schema: Schema, { rules }: FieldRules): boolean {
  if (rules.size === 0) return false;
  const { operation, selectionSet } = operationOf(fetch);
  const root = fetch.requires ? [] : objectTypesOf(schema.schemaDefinition.rootType(operation));
  return fieldsIn(schema, root, selectionSet).some(({ coordinate }) => rules.has(coordinate));
}
