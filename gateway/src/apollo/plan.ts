import type {
  DeferredNode,
  FetchNode,
  FlattenNode,
  PlanNode,
  QueryPlan,
  QueryPlanSelectionNode,
} from '@apollo/query-planner';
// The package's entry would load the whole planner, which only the planning thread needs.
import { prettyFormatQueryPlan } from '@apollo/query-planner/dist/prettyFormatQueryPlan.js';
import { Kind, type OperationDefinitionNode, parse, type SelectionSetNode } from 'graphql';

declare module '@apollo/query-planner' {
  interface FetchNode {
    /** It selects a field that `@authenticated` or `@requiresScopes` guards. */
    isProtected?: boolean;
  }
}

export type { DeferredNode, FetchNode, PlanNode, QueryPlan };

/** A field or a fragment of the representation that an entity fetch sends. A field is read from its `alias`, if any. */
export type Input = QueryPlanSelectionNode;

/** A response key to follow, through any lists, or the types that an object must have for the path to go on. */
export type Step = string | readonly string[];

/** The response keys that a fetch asks for, each with those below it. */
export type KeyTree = Map<string, KeyTree>;

/** Plans are kept and run many times, so what is derived from a node is kept with it. */
export function memoize<Node extends object, Value>(compute: (node: Node) => Value): (node: Node) => Value {
  const known = new WeakMap<Node, Value>();
  return (node) => {
    let value = known.get(node);
    if (value === undefined) {
      value = compute(node);
      known.set(node, value);
    }
    return value;
  };
}

function childrenOf(node: PlanNode): (PlanNode | undefined)[] {
  switch (node.kind) {
    case 'Fetch':
      return [];
    case 'Flatten':
      return [node.node];
    case 'Sequence':
    case 'Parallel':
      return node.nodes;
    case 'Condition':
      return [node.ifClause, node.elseClause];
    case 'Defer':
      return [node.primary, ...node.deferred].map((part) => part.node);
  }
}

function nodesIn(node: PlanNode | undefined): PlanNode[] {
  return node ? [node, ...childrenOf(node).flatMap(nodesIn)] : [];
}

export function fetchesIn(node: QueryPlan['node']): FetchNode[] {
  if (node?.kind === 'Subscription') return [node.primary, ...fetchesIn(node.rest)];
  return nodesIn(node).filter((each) => each.kind === 'Fetch');
}

/** The labels of a deferred part and of all that are nested in it. */
export function labelsIn({ label, node }: DeferredNode): (string | undefined)[] {
  return [
    label,
    ...nodesIn(node).flatMap((each) => (each.kind === 'Defer' ? each.deferred.map((part) => part.label) : [])),
  ];
}

/** The plan as Apollo's tools print it. */
export function formatPlan(plan: QueryPlan): string {
  return prettyFormatQueryPlan(plan).replaceAll('Flatten(path: ".', 'Flatten(path: "');
}

/** The planner writes "" for the root, "@" for a list, and "|[A,B]" after a step that holds only for those types. */
export const stepsOf = memoize(({ path }: FlattenNode): Step[] =>
  path.flatMap((element) => {
    const [key, types] = String(element).split('|');
    return [...(key && key !== '@' ? [key] : []), ...(types ? [types.slice(1, -1).split(',')] : [])];
  }),
);

export interface Rename {
  /** The response keys that lead to the object. */
  path: readonly string[];
  from: string;
  to: string;
}

const TYPE_CONDITION = '... on ';

/** The aliases that the planner gave to fields whose types clash. Inner ones come first, as their paths hold outer ones. */
export const renamesOf = memoize(({ outputRewrites = [] }: FetchNode): Rename[] =>
  outputRewrites
    .filter((rewrite) => rewrite.kind === 'KeyRenamer')
    .map(({ path, renameKeyTo }) => {
      const keys = path.filter((step) => !step.startsWith(TYPE_CONDITION));
      return { path: keys.slice(0, -1), from: keys.at(-1) ?? '', to: renameKeyTo };
    })
    .sort((one, other) => other.path.length - one.path.length),
);

/** Where one `@fromContext` argument gets its value. A step is ".." for the parent object, a key, or a type to be of. */
export interface ContextRead {
  variable: string;
  path: readonly (string | { type: string })[];
}

/** A variable has one read for each type that may hold its context. */
export const contextReadsOf = memoize(({ contextRewrites = [] }: FetchNode): ContextRead[] =>
  contextRewrites.map(({ path, renameKeyTo }) => ({
    variable: renameKeyTo,
    path: path.map((step) => (step.startsWith(TYPE_CONDITION) ? { type: step.slice(TYPE_CONDITION.length) } : step)),
  })),
);

export const readsContext = memoize((plan: QueryPlan) =>
  fetchesIn(plan.node).some(({ contextRewrites }) => contextRewrites?.length),
);

/** Whether the planner could choose this response key for one of those aliases. */
export function isPlannerAlias(key: string): boolean {
  return /__alias_\d+$/.test(key);
}

/** A subgraph with an `@interfaceObject` is sent the interface's name for an object of each `type`. */
export const typenamesOf = memoize(({ inputRewrites = [] }: FetchNode): { type: string; sentAs: string }[] =>
  inputRewrites
    .filter((rewrite) => rewrite.kind === 'ValueSetter')
    .map(({ path: [condition = ''], setValueTo }) => ({
      type: condition.slice(TYPE_CONDITION.length),
      sentAs: String(setValueTo),
    })),
);

/** A fetch is one operation with no named fragments, since the planner is given none. */
export function operationOf({ operation }: FetchNode): OperationDefinitionNode {
  return parse(operation, { noLocation: true }).definitions[0] as OperationDefinitionNode;
}

/** What a fetch adds to each object that it is for. Needed only when it fails. */
export const keysOf = memoize((fetch: FetchNode): KeyTree => {
  function gather(set: SelectionSetNode | undefined, tree: KeyTree): KeyTree {
    for (const node of set?.selections ?? []) {
      if (node.kind === Kind.INLINE_FRAGMENT) gather(node.selectionSet, tree);
      if (node.kind !== Kind.FIELD) continue;
      const written = (node.alias ?? node.name).value;
      const key = renamesOf(fetch).find(({ from }) => from === written)?.to ?? written;
      tree.set(key, gather(node.selectionSet, tree.get(key) ?? new Map()));
    }
    return tree;
  }
  const tree = gather(operationOf(fetch).selectionSet, new Map());
  return (fetch.requires && tree.get('_entities')) || tree;
});
