import {
  doTypesOverlap,
  type GraphQLCompositeType,
  getNamedType,
  isInterfaceType,
  isObjectType,
  isUnionType,
  type OperationDefinitionNode,
  print,
} from 'graphql';
import type { Supergraph } from '../apollo/load.ts';
import { tooComplex } from '../core/errors.ts';
import { fragmentOn, passedOn, type SelectedField, type SelectedFragment, type Selection } from './selection.ts';
import type { Limits } from './settings.ts';

/** A fragment for one type of an `@interfaceObject`, with its `requiring` fields and inner fragments moved out to `parent`. */
function narrowed(
  selections: readonly Selection[],
  type: GraphQLCompositeType,
  parent: GraphQLCompositeType,
  requiring: ReadonlySet<string>,
): Selection[] {
  const stays = (each: Selection): boolean => each.kind === 'field' && !requiring.has(each.node.name.value);
  const moved = selections
    .filter((each) => !stays(each))
    .map((each) =>
      each.kind === 'field'
        ? each
        : { ...each, type: parent, selections: narrowed(each.selections, type, parent, requiring) },
    );
  return [...moved, fragmentOn(type, selections.filter(stays))];
}

/**
 * Selections that fetch at least the same, in the forms that the planner gets right. Under an `@interfaceObject` it
 * throws on a fragment for another abstract type, and never ends on a `@requires` or `@defer` in one for an object type.
 */
export function fitForPlanner(
  all: readonly Selection[],
  root: GraphQLCompositeType,
  { schema, interfaceObjects }: Supergraph,
  { MAX_SELECTIONS }: Limits,
): Selection[] {
  let fields = 0;

  function fitField(field: SelectedField, parent: GraphQLCompositeType): SelectedField {
    fields += 1;
    if (fields > MAX_SELECTIONS) {
      const finding = `The query has more than ${MAX_SELECTIONS} selections once its fragments are written out for each type`;
      throw tooComplex(finding, 'MAX_SELECTIONS', MAX_SELECTIONS);
    }
    if (!field.selections) return field;
    const own = isUnionType(parent) ? undefined : parent.getFields()[field.node.name.value];
    const type = getNamedType((own ?? field.definition)?.type) as GraphQLCompositeType;
    return { ...field, selections: fit(field.selections, type) };
  }

  function fitBody({ type, selections }: SelectedFragment, parent: GraphQLCompositeType): Selection[] {
    // A union has no fields, so the fragments in it narrow the type without its help.
    if (type === parent || isObjectType(parent) || isUnionType(type)) return fit(selections, parent);
    const requiring = interfaceObjects.get(parent.name);
    if (!requiring || !isInterfaceType(parent)) return [fragmentOn(type, fit(selections, type))];
    return schema
      .getPossibleTypes(parent)
      .filter((objectType) => doTypesOverlap(schema, objectType, type))
      .flatMap((objectType) => narrowed(fit(selections, objectType), objectType, parent, requiring));
  }

  function fit(selections: readonly Selection[], parent: GraphQLCompositeType): Selection[] {
    return selections.flatMap((each): Selection[] => {
      if (each.kind === 'field') return each.denial ? [] : [fitField(each, parent)];
      if (!doTypesOverlap(schema, parent, each.type)) return [];
      const body = fitBody(each, parent);
      return each.deferral || each.directives.length > 0 ? [{ ...each, type: parent, selections: body }] : body;
    });
  }

  return fit(all, root);
}

/** Whether the gateway must know each object's concrete type to answer. */
function needsTypename(selections: readonly Selection[], parent: GraphQLCompositeType | undefined): boolean {
  return selections.some((each) =>
    each.kind === 'field'
      ? !each.definition
      : each.type.name !== parent?.name || needsTypename(each.selections, parent),
  );
}

function printField({ definition, fetchKey, node, selections }: SelectedField): string {
  if (!definition) return '';
  const alias = fetchKey === definition.name ? '' : `${fetchKey}:`;
  const given = node.arguments?.length ? `(${node.arguments.map(print)})` : '';
  const head = `${alias}${definition.name}${given}${passedOn(node).map(print).join('')}`;
  if (!selections) return head;
  const inner = printSelections(selections);
  const type = getNamedType(definition.type) as GraphQLCompositeType;
  return `${head}{${!inner || needsTypename(selections, type) ? '__typename ' : ''}${inner}}`;
}

function printFragment({ type, deferral, directives, selections }: SelectedFragment): string {
  const inner = printSelections(selections);
  const defer = deferral ? `@defer(label:"${deferral.id}")` : '';
  return inner && `...on ${type.name}${defer}${directives.map(print).join('')}{${inner}}`;
}

function printSelections(selections: readonly Selection[]): string {
  const printed = selections.map((each) => (each.kind === 'field' ? printField(each) : printFragment(each)));
  return printed.filter(Boolean).join(' ');
}

/** The operation as the planner is to see it, or undefined if it asks nothing of any subgraph. */
export function printForPlanner(
  definition: OperationDefinitionNode,
  selections: readonly Selection[],
): string | undefined {
  const { operation, name, variableDefinitions = [], directives = [] } = definition;
  const body = printSelections(selections);
  const variables = variableDefinitions.length > 0 ? `(${variableDefinitions.map(print)})` : '';
  return body ? `${operation} ${name?.value ?? ''}${variables}${directives.map(print).join('')}{${body}}` : undefined;
}
