import {
  type DirectiveNode,
  doTypesOverlap,
  type FieldNode,
  type FragmentSpreadNode,
  type GraphQLCompositeType,
  type GraphQLDirective,
  type GraphQLField,
  type GraphQLFormattedError,
  GraphQLIncludeDirective,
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
import type { Supergraph } from '../apollo/load.ts';
import type { Variables } from '../core/operation.ts';
import type { Access } from './access.ts';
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
  /** Why this client may not have it. Such a field is not fetched. */
  denial?: GraphQLFormattedError | undefined;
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
  supergraph: Supergraph;
  fragments: Fragments;
  access: Access;
  conditions: Variables;
  canDefer: boolean;
}

export function fragmentOn(type: GraphQLCompositeType, selections: readonly Selection[]): SelectedFragment {
  return { kind: 'fragment', type, selections, deferral: undefined, directives: [] };
}

/** The fields at one level, with those in its fragments. */
export function fieldsIn(selections: readonly Selection[]): SelectedField[] {
  return selections.flatMap((each) => (each.kind === 'field' ? each : fieldsIn(each.selections)));
}

const CONDITIONS = new Set(['skip', 'include', 'defer']);

/** The directives that are a subgraph's to act on. */
export function passedOn({ directives = [] }: SelectionNode): DirectiveNode[] {
  return directives.filter(({ name }) => !CONDITIONS.has(name.value));
}

/** Throws a `GraphQLError` if a condition's variable is null. */
export function resolveSelections(definition: OperationDefinitionNode, options: SelectionOptions): Selection[] {
  const { supergraph, fragments, access, conditions, canDefer } = options;
  const { schema, possibleTypes, rules } = supergraph;
  const fetchKeys = new FetchKeys(supergraph.fieldSets.plannerKeys);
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

  /** Where only some of an interface's types deny a field, it becomes a fragment for each type. */
  function authorized(selected: SelectedField): Selection[] {
    const { parent, node } = selected;
    const denialOn = (type: string) => rules.get(`${type}.${node.name.value}`)?.map(access).find(Boolean);
    const denials = new Set([...(possibleTypes.get(parent.name) ?? [parent.name])].map(denialOn));
    if (denials.size <= 1 || isObjectType(parent)) return [{ ...selected, denial: [...denials][0] }];
    return schema
      .getPossibleTypes(parent)
      .map((type) => fragmentOn(type, [{ ...selected, denial: denialOn(type.name) }]));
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
      .flatMap((node) =>
        node.kind === Kind.FIELD ? authorized(field(node, parent, deferral)) : fragment(node, parent, deferral),
      );
  }

  return resolve(definition.selectionSet, schema.getRootType(definition.operation) as GraphQLCompositeType, undefined);
}

export function countSelections(selections: readonly Selection[] = []): number {
  return selections.reduce((sum, selection) => sum + 1 + countSelections(selection.selections), 0);
}
