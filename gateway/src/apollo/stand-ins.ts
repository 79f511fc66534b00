import { print, stripIgnoredCharacters, visit } from 'graphql';
import type { FieldSets } from './field-sets.ts';
import { type FetchNode, type Input, operationOf, type PlanNode } from './plan.ts';
import { splitByInputs } from './split-fetch.ts';

function restoreInputs(inputs: readonly Input[], standIns: FieldSets['standIns']): Input[] {
  return inputs.map((input): Input => {
    if (input.kind === 'InlineFragment') return { ...input, selections: restoreInputs(input.selections, standIns) };
    const real = standIns.get(input.name);
    const selections = input.selections && restoreInputs(input.selections, standIns);
    return { ...input, ...(real && { alias: input.name, name: real.name.value }), selections };
  });
}

/** Whether a representation would need two values under one name. */
function hasClash(inputs: readonly Input[], sources = new Map<string, string>(), prefix = ''): boolean {
  return inputs.some((input) => {
    if (input.kind === 'InlineFragment') return hasClash(input.selections, sources, prefix);
    const [path, source] = [prefix + input.name, input.alias ?? input.name];
    if ((sources.get(path) ?? source) !== source) return true;
    sources.set(path, source);
    return hasClash(input.selections ?? [], sources, `${path}.`);
  });
}

function restoreFetch(planned: FetchNode, fieldSets: FieldSets): PlanNode {
  const { standIns } = fieldSets;
  const operation = visit(operationOf(planned), {
    Field: {
      leave(field) {
        const real = standIns.get(field.name.value);
        return real && { ...field, alias: field.alias ?? field.name, name: real.name, arguments: real.arguments };
      },
    },
  });
  const requires = planned.requires && restoreInputs(planned.requires, standIns);
  const fetch = { ...planned, requires, operation: stripIgnoredCharacters(print(operation)) };
  return requires && hasClash(requires) ? { kind: 'Parallel', nodes: splitByInputs(fetch, fieldSets) } : fetch;
}

/** Puts the real fields back where the planner saw stand-ins. Each keeps its stand-in's name as its response key. */
export function restoreStandIns(node: PlanNode, fieldSets: FieldSets): PlanNode {
  const restore = (inner: PlanNode): PlanNode => restoreStandIns(inner, fieldSets);
  const restorePart = <Part extends { node?: PlanNode }>(part: Part): Part =>
    part.node ? { ...part, node: restore(part.node) } : part;
  switch (node.kind) {
    case 'Fetch':
      return restoreFetch(node, fieldSets);
    case 'Flatten':
      return restorePart(node);
    case 'Sequence':
    case 'Parallel':
      return { ...node, nodes: node.nodes.map(restore) };
    case 'Defer':
      return { ...node, primary: restorePart(node.primary), deferred: node.deferred.map(restorePart) };
    case 'Condition':
      return node;
  }
}
