import type { FetchNode } from '@apollo/query-planner';
import { Kind, parse, type SelectionSetNode } from 'graphql';
import { fragmentsOf } from '../operations/limits.ts';
import type { Variables } from '../operations/operation.ts';

function memoize<Value>(compute: (node: FetchNode) => Value): (node: FetchNode) => Value {
  const known = new WeakMap<FetchNode, Value>();
  return (node) => {
    if (!known.has(node)) known.set(node, compute(node));
    return known.get(node) as Value;
  };
}

const openingOf = memoize(({ operation }) => `{"query":${JSON.stringify(operation)},"variables":{`);

/** The JSON to send for a fetch. Representations come as JSON already, since that is how repeats were found. */
export function bodyOf(node: FetchNode, variables: Variables, representations?: string[]): string {
  const members = representations ? [`"representations":[${representations.join()}]`] : [];
  for (const name of node.variableUsages ?? []) {
    if (Object.hasOwn(variables, name)) members.push(`"${name}":${JSON.stringify(variables[name])}`);
  }
  return `${openingOf(node)}${members.join()}}}`;
}

/** The keys that a fetch adds to each object it is for. Needed only when it fails. */
export const keysOf = memoize((node): ReadonlySet<string> => {
  const document = parse(node.operation, { noLocation: true });
  const fragments = fragmentsOf(document);
  const keysIn = (set: SelectionSetNode | undefined): string[] =>
    (set?.selections ?? []).flatMap((selection) => {
      if (selection.kind === Kind.FRAGMENT_SPREAD) return keysIn(fragments[selection.name.value]?.selectionSet);
      if (selection.kind === Kind.INLINE_FRAGMENT) return keysIn(selection.selectionSet);
      if (selection.name.value === '_entities') return keysIn(selection.selectionSet);
      return (selection.alias ?? selection.name).value;
    });
  return new Set(keysIn(document.definitions.find((each) => each.kind === Kind.OPERATION_DEFINITION)?.selectionSet));
});
