import type { DocumentNode, OperationDefinitionNode } from 'graphql';
import type { LoadedSupergraph } from '../apollo/load.ts';
import type { QueryPlan } from '../apollo/plan.ts';
import type { OperationSummary, SubscriptionPlan, Variables } from '../core/operation.ts';
import type { Shape } from './shape.ts';

/** An operation with its variables, which has passed every check and may run. */
export interface Admitted {
  kind: 'admitted';
  summary: OperationSummary;
  cost: number;
  /** Set for a subscription, whose events go to `executeEvent`. */
  subscription: SubscriptionPlan | undefined;
  /** The rest is for execution. */
  supergraph: LoadedSupergraph;
  document: DocumentNode;
  definition: OperationDefinitionNode;
  plan: QueryPlan;
  shape: Shape;
  /** As the client sent them, for subgraphs to coerce. */
  variables: Variables;
}
