import type { Supergraph } from '../apollo/load.ts';
import { type FetchNode, fetchesIn, type QueryPlan } from '../apollo/plan.ts';
import type { OperationSummary, ParsedRequest, PlannedFetch, SubscriptionPlan, Variables } from '../core/operation.ts';
import type { Introspection } from './introspection.ts';
import type { Variant } from './operation.ts';
import type { Shape } from './shape.ts';

/** An operation with its variables, which has passed every check and may run. */
export interface Admitted {
  summary: OperationSummary;
  cost: number;
  /** Another client might have been refused it, or sent to another subgraph, so no shared cache may keep its response. */
  isPersonal: boolean;
  /** Each of its fields that `@override(label:)` is moving, with the subgraph that serves it this time. */
  moving: readonly { field: string; label: string; subgraph: string }[];
  /** Set for a subscription, whose events go to `executeEvent`. */
  subscription: SubscriptionPlan | undefined;
  /** The rest is for execution. */
  supergraph: Supergraph;
  introspection: Introspection | undefined;
  plan: QueryPlan;
  shape: Shape;
  /** As the client sent them, for subgraphs to coerce. */
  variables: Variables;
}

function pick(variables: Variables, names: readonly string[]): Variables {
  return Object.fromEntries(
    names.filter((name) => Object.hasOwn(variables, name)).map((name) => [name, variables[name]]),
  );
}

function planned({ serviceName, operation, isProtected = false }: FetchNode): PlannedFetch {
  return { subgraph: serviceName, query: operation, isProtected };
}

export function subscriptionIn(
  { node }: QueryPlan,
  request: ParsedRequest,
  { denials, labels }: Variant,
  values: Variables,
): SubscriptionPlan | undefined {
  if (node?.kind !== 'Subscription') return undefined;
  const variables = pick(request.variables, Object.keys(values));
  return {
    source: { ...planned(node.primary), variables: pick(variables, node.primary.variableUsages ?? []) },
    joins: fetchesIn(node.rest).map(planned),
    parameters: { query: request.text, operationName: request.operationName, variables },
    values,
    variant: [denials, ...labels].join(' '),
  };
}
