import {
  type ASTNode,
  type FieldNode,
  Kind,
  print,
  type SelectionSetNode,
  stripIgnoredCharacters,
  visit,
} from 'graphql';
import type { FieldSets } from './field-sets.ts';
import { type FetchNode, type Input, operationOf } from './plan.ts';

/** Visits the fields that a fetch selects on its entities, with the type conditions around each, and keeps some. */
function filterFields(
  set: SelectionSetNode,
  keep: (field: FieldNode, types: readonly string[]) => boolean,
  types: readonly string[] = [],
): SelectionSetNode {
  const selections = set.selections.flatMap((node): SelectionSetNode['selections'] => {
    if (node.kind === Kind.FRAGMENT_SPREAD) return [node];
    const isEntities = node.kind === Kind.FIELD && types.length === 0;
    if (node.kind === Kind.FIELD && !isEntities) return keep(node, types) ? [node] : [];
    const condition = node.kind === Kind.INLINE_FRAGMENT ? node.typeCondition?.name.value : '_Entity';
    const within = condition ? [condition, ...types] : types;
    const selectionSet = node.selectionSet && filterFields(node.selectionSet, keep, within);
    return selectionSet?.selections.length ? [{ ...node, selectionSet }] : [];
  });
  return { ...set, selections };
}

function variablesIn(node: ASTNode): Set<string> {
  const used = new Set<string>();
  visit(node, { Variable: ({ name }) => void used.add(name.value) });
  return used;
}

function filterInputs(inputs: readonly Input[], paths: ReadonlySet<string>, prefix = ''): Input[] {
  return inputs.flatMap((input): Input[] => {
    if (input.kind === 'InlineFragment')
      return [{ ...input, selections: filterInputs(input.selections, paths, prefix) }];
    const path = prefix + (input.alias ?? input.name);
    if (input.name !== '__typename' && !paths.has(path)) return [];
    return [{ ...input, selections: input.selections && filterInputs(input.selections, paths, `${path}.`) }];
  });
}

/**
 * An entity fetch as several: one for each `@requires` or `@fromContext` among its fields, and one for the fields that need only a key.
 * Each sends no more inputs than its own fields need.
 */
export function splitByInputs(fetch: FetchNode, { keys, requires }: FieldSets): FetchNode[] {
  const { serviceName } = fetch;
  const operation = operationOf(fetch);
  const contextsAmong = (used: Set<string>) =>
    fetch.contextRewrites?.filter(({ renameKeyTo }) => used.has(renameKeyTo));
  const groups = new Map<string, { fields: Set<FieldNode>; paths: Set<string> }>();
  filterFields(operation.selectionSet, (field, types) => {
    const required = types.flatMap((type) => requires.get(`${serviceName} ${type}.${field.name.value}`) ?? []);
    const key = `${required} ${contextsAmong(variablesIn(field))?.map(({ renameKeyTo }) => renameKeyTo)}`;
    const group = groups.get(key) ?? { fields: new Set(), paths: new Set(required) };
    groups.set(key, group);
    group.fields.add(field);
    for (const path of types.flatMap((type) => keys.get(`${serviceName} ${type}`) ?? [])) group.paths.add(path);
    return true;
  });

  return [...groups.values()].map(({ fields, paths }) => {
    const selectionSet = filterFields(operation.selectionSet, (field) => fields.has(field));
    const used = variablesIn({ ...operation, variableDefinitions: [], selectionSet });
    const variableDefinitions = operation.variableDefinitions?.filter(({ variable }) => used.has(variable.name.value));
    return {
      ...fetch,
      operation: stripIgnoredCharacters(print({ ...operation, variableDefinitions, selectionSet })),
      variableUsages: fetch.variableUsages?.filter((name) => used.has(name)),
      contextRewrites: contextsAmong(used),
      requires: filterInputs(fetch.requires ?? [], paths),
    };
  });
}
