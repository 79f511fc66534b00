import {
  type DirectiveNode,
  doTypesOverlap,
  type FieldNode,
  type FragmentSpreadNode,
  type GraphQLCompositeType,
  type GraphQLDirective,
  type GraphQLField,
  GraphQLIncludeDirective,
  type GraphQLSchema,
  GraphQLSkipDirective,
  getDirectiveValues,
  getNamedType,
  type InlineFragmentNode,
  isCompositeType,
  isObjectType,
  isUnionType,
  Kind,
  type OperationDefinitionNode,
  type SelectionNode,
  type SelectionSetNode,
} from 'graphql';
import type { FieldSets } from '../apollo/field-sets.ts';
import type { Variables } from '../core/operation.ts';
import { FetchKeys } from './fetch-keys.ts';
import type { Fragments } from './limits.ts';

export interface SelectedField {
  kind: 'field';
  /** The client's response key. */
  key: string;
  /** The response key in subgraphs' responses. */
  fetchKey: string;
  node: FieldNode;
  parent: GraphQLCompositeType;
  /** Undefined for `__typename`, `__schema` and `__type`, which the gateway answers. */
  definition: GraphQLField<unknown, unknown> | undefined;
  selections: readonly Selection[] | undefined;
}

export interface Deferral {
  /** Its label in the plan. A fragment that is spread twice is deferred twice, so the client's would not be unique. */
  id: string;
  label: string | undefined;
}

export interface SelectedFragment {
  kind: 'fragment';
  type: GraphQLCompositeType;
  deferral: Deferral | undefined;
  directives: readonly DirectiveNode[];
  selections: readonly Selection[];
}

/** What an operation selects once its fragments are written out and its conditions decided. */
export type Selection = SelectedField | SelectedFragment;

export interface SelectionOptions {
  schema: GraphQLSchema;
  fragments: Fragments;
  plannerKeys: FieldSets['plannerKeys'];
  conditions: Variables;
  canDefer: boolean;
}

const CONDITIONS = new Set(['skip', 'include', 'defer']);

/** The directives that are a subgraph's to act on. */
export function passedOn({ directives = [] }: SelectionNode): DirectiveNode[] {
  return directives.filter(({ name }) => !CONDITIONS.has(name.value));
}

/** Throws a `GraphQLError` if a condition's variable is null. */
export function resolveSelections(definition: OperationDefinitionNode, options: SelectionOptions): Selection[] {
  const { schema, fragments, plannerKeys, conditions, canDefer } = options;
  const fetchKeys = new FetchKeys(plannerKeys);
  let deferrals = 0;

  function isIncluded(node: SelectionNode): boolean {
    if (getDirectiveValues(GraphQLSkipDirective, node, conditions)?.if === true) return false;
    return getDirectiveValues(GraphQLIncludeDirective, node, conditions)?.if !== false;
  }

  function deferralOf(node: SelectionNode): Deferral | undefined {
    const defer = getDirectiveValues(schema.getDirective('defer') as GraphQLDirective, node, conditions);
    if (!canDefer || !defer?.if) return undefined;
    deferrals += 1;
    return { id: String(deferrals), label: typeof defer.label === 'string' ? defer.label : undefined };
  }

  function field(node: FieldNode, parent: GraphQLCompositeType, deferral: Deferral | undefined): SelectedField {
    const definition = isUnionType(parent) ? undefined : parent.getFields()[node.name.value];
    const type = getNamedType(definition?.type);
    const set = isCompositeType(type) ? node.selectionSet : undefined;
    // Each deferred part gathers objects of its own, so that a null in one part cannot empty another.
    const fetchKey = definition ? fetchKeys.keyFor(node, set && deferral?.id) : node.name.value;
    const selections = set && resolve(set, type as GraphQLCompositeType, undefined);
    return { kind: 'field', key: (node.alias ?? node.name).value, fetchKey, node, parent, definition, selections };
  }

  function fragment(
    node: FragmentSpreadNode | InlineFragmentNode,
    parent: GraphQLCompositeType,
    outer: Deferral | undefined,
  ): readonly Selection[] {
    const body = node.kind === Kind.FRAGMENT_SPREAD ? fragments[node.name.value] : node;
    const condition = body?.typeCondition ? schema.getType(body.typeCondition.name.value) : parent;
    if (!body || !isCompositeType(condition) || !doTypesOverlap(schema, parent, condition)) return [];
    const type = isObjectType(parent) ? parent : condition;
    const [deferral, directives] = [deferralOf(node), passedOn(node)];
    const selections = resolve(body.selectionSet, type, deferral ?? outer);
    const isPlain = type === parent && !deferral && directives.length === 0;
    return isPlain || selections.length === 0
      ? selections
      : [{ kind: 'fragment', type, deferral, directives, selections }];
  }

  function resolve(set: SelectionSetNode, parent: GraphQLCompositeType, deferral: Deferral | undefined): Selection[] {
    return set.selections
      .filter(isIncluded)
      .flatMap((node) => (node.kind === Kind.FIELD ? field(node, parent, deferral) : fragment(node, parent, deferral)));
  }

  return resolve(definition.selectionSet, schema.getRootType(definition.operation) as GraphQLCompositeType, undefined);
}

export function countSelections(selections: readonly Selection[] = []): number {
  return selections.reduce((sum, selection) => sum + 1 + countSelections(selection.selections), 0);
}
