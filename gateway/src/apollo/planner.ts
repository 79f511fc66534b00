import { type Operation, operationFromDocument, type Schema, Supergraph } from '@apollo/federation-internals';
import { QueryPlanner } from '@apollo/query-planner';
import { GraphQLError, parse } from 'graphql';
import { type FieldRules, isProtected, readFieldRules } from './field-rules.ts';
import { type FieldSets, prepareForPlanner } from './field-sets.ts';
import { hideLongNumbers } from './long-numbers.ts';
import { type FetchNode, fetchesIn, type QueryPlan } from './plan.ts';
import { restoreStandIns } from './stand-ins.ts';

/** A plan, or why the planner finds none. Either is plain JSON, and so can come from another thread. */
export type PlanOutcome = { plan: QueryPlan } | { reason: string };

/** Apollo's query planner, with the two options that `ApolloGateway` does not allow. */
export class Planner {
  readonly fieldSets: FieldSets;
  readonly supergraph: Supergraph;
  readonly fieldRules: FieldRules;
  readonly #apiSchema: Schema;
  readonly #planner: QueryPlanner;

  /** `sdl` must have been validated. */
  constructor(sdl: string) {
    const { document, fieldSets } = prepareForPlanner(sdl);
    this.fieldSets = fieldSets;
    this.supergraph = Supergraph.build(document, { validateSupergraph: false });
    this.fieldRules = readFieldRules(this.supergraph);
    this.#apiSchema = this.supergraph.apiSchema();
    this.#planner = new QueryPlanner(this.supergraph, {
      typeConditionedFetching: true,
      incrementalDelivery: { enableDefer: true },
    });
  }

  /** `operation` is valid, and has no named fragment, `@skip`, `@include` or conditional `@defer`. `labels` are on. */
  plan(operation: string, labels: readonly string[] = []): PlanOutcome {
    const { document, restore } = hideLongNumbers(parse(operation, { noLocation: true }));
    let plan: QueryPlan;
    try {
      plan = this.#build(operationFromDocument(this.#apiSchema, document), labels);
    } catch (error) {
      if (error instanceof GraphQLError) return { reason: error.message };
      throw error;
    }
    if (!plan.node) return { reason: 'No subgraph can resolve the fields that this operation selects.' };
    for (const fetch of fetchesIn(plan.node)) {
      fetch.operation = restore(fetch.operation);
      if (isProtected(fetch, this.supergraph.schema, this.fieldRules)) fetch.isProtected = true;
    }
    // The planner builds its texts piece by piece, and V8 would keep every piece for as long as the plan is cached.
    return { plan: JSON.parse(JSON.stringify({ ...plan, node: this.#restore(plan.node) })) };
  }

  /** The planner cannot defer a field whose `@requires` leaves its subgraph and comes back. Such a fragment is not deferred. */
  #build(operation: Operation, labels: readonly string[]): QueryPlan {
    try {
      return this.#planner.buildQueryPlan(operation, {
        overrideConditions: new Map(labels.map((label) => [label, true])),
      });
    } catch (error) {
      const label = /has deferRef "(\w+)"/.exec(String(error))?.[1];
      const simpler = operation.withoutDefer(label === undefined ? undefined : new Set([label]));
      if (String(simpler) === String(operation)) throw error;
      return this.#build(simpler, labels);
    }
  }

  #restore(node: NonNullable<QueryPlan['node']>): QueryPlan['node'] {
    const { fieldSets } = this;
    if (fieldSets.standIns.size === 0) return node;
    if (node.kind !== 'Subscription') return restoreStandIns(node, fieldSets);
    const primary = restoreStandIns(node.primary, fieldSets) as FetchNode;
    return { ...node, primary, rest: node.rest && restoreStandIns(node.rest, fieldSets) };
  }
}
