import { type DocumentNode, type GraphQLObjectType, type OperationDefinitionNode, separateOperations } from 'graphql';
import type { LoadedSupergraph } from '../apollo/load.ts';
import type { QueryPlan } from '../apollo/plan.ts';
import type { OperationSummary, Variables } from '../core/operation.ts';
import { fragmentsOf } from './limits.ts';
import { fitForPlanner } from './planner-input.ts';
import { countSelections, resolveSelections, type Selection } from './selection.ts';
import type { Limits } from './settings.ts';
import { Shape } from './shape.ts';
import { type Usage, usageOf } from './usage.ts';

const MOST_VARIANTS = 16;

/** An operation under one set of values for `@skip`, `@include` and `@defer`. Each has a plan of its own. */
export interface Variant {
  conditions: Variables;
  canDefer: boolean;
  shape: Shape;
  /** What subgraphs are asked for, and so what is priced and planned. */
  fetched: readonly Selection[];
  /** How many selections it has. */
  size: number;
  /** Made once a request has passed the cost limit. */
  plan?: QueryPlan | Promise<QueryPlan> | undefined;
  uses: number;
}

/** One valid operation of a document, with all that can be worked out once and used for every request. */
export class Operation {
  readonly summary: OperationSummary;
  readonly definition: OperationDefinitionNode;
  /** This operation and its fragments alone. */
  readonly document: DocumentNode;
  readonly variants = new Map<string, Variant>();
  readonly #supergraph: LoadedSupergraph;
  readonly #limits: Limits;
  readonly #usage: Usage;

  constructor(
    { supergraph, limits }: { supergraph: LoadedSupergraph; limits: Limits },
    document: DocumentNode,
    definition: OperationDefinitionNode,
  ) {
    const name = definition.name?.value;
    this.definition = definition;
    this.document =
      document.definitions.length === 1 ? document : (separateOperations(document)[name ?? ''] ?? document);
    this.#supergraph = supergraph;
    this.#limits = limits;
    this.#usage = usageOf(supergraph.schema, this.document);
    this.summary = { name, type: definition.operation, deprecatedFields: this.#usage.deprecatedFields };
  }

  /** `values` are coerced. Throws a `GraphQLError` if a condition is null, or the operation too large to plan. */
  variantFor(values: Variables, transportCanDefer: boolean): Variant {
    const canDefer = transportCanDefer && this.#usage.hasDefer;
    let key = canDefer ? 'defer' : '';
    for (const name of this.#usage.conditions) key += `,${values[name]}`;
    let variant = this.variants.get(key);
    if (!variant) {
      variant = this.#resolve(values, canDefer);
      if (this.variants.size >= MOST_VARIANTS) this.#dropLeastUsed();
      this.variants.set(key, variant);
    }
    variant.uses += 1;
    return variant;
  }

  #resolve(values: Variables, canDefer: boolean): Variant {
    const { schema, planner } = this.#supergraph;
    // The variant outlives this request, so it keeps none of the other variables, which may be large or secret.
    const given = this.#usage.conditions.filter((name) => Object.hasOwn(values, name));
    const conditions = Object.fromEntries(given.map((name) => [name, values[name]]));
    const selections = resolveSelections(this.definition, {
      schema,
      fragments: fragmentsOf(this.document),
      plannerKeys: planner.fieldSets.plannerKeys,
      conditions,
      canDefer,
    });
    const fetched = fitForPlanner(
      selections,
      schema.getRootType(this.summary.type) as GraphQLObjectType,
      this.#supergraph,
      this.#limits,
    );
    return {
      conditions,
      canDefer,
      shape: new Shape(schema, selections),
      fetched,
      size: countSelections(fetched),
      uses: 0,
    };
  }

  #dropLeastUsed(): void {
    const [key] = [...this.variants].reduce((least, each) => (each[1].uses < least[1].uses ? each : least));
    this.variants.delete(key);
  }
}
