import { badInput, isListSize, LIST_SIZE_ARGUMENTS, MAX_LIST_SIZE } from '@backline/service';
import {
  type FieldNode,
  type GraphQLCompositeType,
  type GraphQLField,
  GraphQLIncludeDirective,
  type GraphQLSchema,
  GraphQLSkipDirective,
  getDirectiveValues,
  getNamedType,
  isCompositeType,
  isInterfaceType,
  isObjectType,
  isUnionType,
  Kind,
  type OperationDefinitionNode,
  parse,
  type SelectionNode,
  type SelectionSetNode,
  valueFromAST,
} from 'graphql';
import { errorAt } from '../locations.ts';
import type { Fragments } from './limits.ts';

type Variables = Record<string, unknown>;

/** Each `@cost(weight:)` of the supergraph, by "Type.field". */
export type Weights = ReadonlyMap<string, number>;

export interface Priceable {
  schema: GraphQLSchema;
  weights: Weights;
  definition: OperationDefinitionNode;
  fragments: Fragments;
}

/** The API schema keeps no directives, so they are read from the supergraph's text. */
export function readWeights(supergraphSdl: string): Weights {
  const weights = new Map<string, number>();
  for (const type of parse(supergraphSdl, { noLocation: true }).definitions) {
    if (type.kind !== Kind.OBJECT_TYPE_DEFINITION) continue;
    for (const field of type.fields ?? []) {
      const weight = field.directives?.find(({ name }) => name.value === 'cost')?.arguments?.[0]?.value;
      if (weight?.kind === Kind.INT) weights.set(`${type.name.value}.${field.name.value}`, Number(weight.value));
    }
  }
  return weights;
}

function isIncluded(node: SelectionNode, variables: Variables): boolean {
  if (getDirectiveValues(GraphQLSkipDirective, node, variables)?.if === true) return false;
  return getDirectiveValues(GraphQLIncludeDirective, node, variables)?.if !== false;
}

/** How many items the field may give. A size out of range is bad input, and is refused here before it is priced. */
function listSize(
  field: GraphQLField<unknown, unknown>,
  node: FieldNode,
  variables: Variables,
  path: string[],
): number {
  const sizes = field.args
    .filter(({ name }) => LIST_SIZE_ARGUMENTS.includes(name))
    .map(({ name, type, defaultValue }) => {
      const given = valueFromAST(
        node.arguments?.find((argument) => argument.name.value === name)?.value,
        type,
        variables,
      );
      const size = (given === undefined ? defaultValue : given) ?? MAX_LIST_SIZE;
      if (isListSize(size)) return size;
      const { message, extensions } = badInput(name, `must be from 1 to ${MAX_LIST_SIZE}`);
      throw errorAt([node], message, { path, extensions });
    });
  return Math.max(1, ...sizes);
}

/**
 * The most work that an operation can cause. A field costs its weight, and each object that it may return costs 1 plus
 * the fields selected on it. A fragment is priced once, however often it is spread.
 */
export function priceOperation({ schema, weights, definition, fragments }: Priceable, variables: Variables): number {
  const known = new Map<SelectionSetNode, number>();

  function weightOf(parent: GraphQLCompositeType, field: string): number {
    const owners = isInterfaceType(parent) ? schema.getPossibleTypes(parent) : [parent];
    return Math.max(0, ...owners.map(({ name }) => weights.get(`${name}.${field}`) ?? 0));
  }

  function priceField(node: FieldNode, parent: GraphQLCompositeType, parentPath: string[]): number {
    const field = isUnionType(parent) ? undefined : parent.getFields()[node.name.value];
    if (!field) return 0;
    const path = [...parentPath, (node.alias ?? node.name).value];
    const size = listSize(field, node, variables, path);
    const type = getNamedType(field.type);
    const perItem = node.selectionSet && isCompositeType(type) ? 1 + priceSet(node.selectionSet, type, path) : 0;
    return weightOf(parent, field.name) + size * perItem;
  }

  function priceSet(set: SelectionSetNode, type: GraphQLCompositeType, path: string[]): number {
    if (known.has(set)) return known.get(set) ?? 0;
    let common = 0;
    // An object has one type, so only the dearest of the branches for different types counts.
    const branches = new Map<GraphQLCompositeType, number>();
    for (const node of set.selections.filter((selection) => isIncluded(selection, variables))) {
      if (node.kind === Kind.FIELD) {
        common += priceField(node, type, path);
        continue;
      }
      const fragment = node.kind === Kind.FRAGMENT_SPREAD ? fragments[node.name.value] : node;
      const condition = fragment?.typeCondition ? schema.getType(fragment.typeCondition.name.value) : type;
      if (!fragment || !isCompositeType(condition)) continue;
      const price = priceSet(fragment.selectionSet, condition, path);
      if (isObjectType(condition)) branches.set(condition, (branches.get(condition) ?? 0) + price);
      else common += price;
    }
    const total = common + Math.max(0, ...branches.values());
    known.set(set, total);
    return total;
  }

  const root = schema.getRootType(definition.operation);
  return root ? priceSet(definition.selectionSet, root, []) : 0;
}
