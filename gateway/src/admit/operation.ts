import {
  type DocumentNode,
  GraphQLError,
  type GraphQLObjectType,
  getOperationAST,
  isNonNullType,
  type OperationDefinitionNode,
  OperationTypeNode,
  separateOperations,
} from 'graphql';
import { locationsOf } from '../apollo/graphql-js.ts';
import type { Supergraph } from '../apollo/load.ts';
import type { QueryPlan } from '../apollo/plan.ts';
import { Refusal, tooComplex } from '../core/errors.ts';
import type { OperationSummary, Variables } from '../core/operation.ts';
import type { Access } from './access.ts';
import type { Pricing } from './cost.ts';
import { formatErrors } from './errors.ts';
import { fragmentsOf } from './limits.ts';
import { fitForPlanner } from './planner-input.ts';
import { countSelections, fieldsIn, resolveSelections, type Selection } from './selection.ts';
import type { Limits } from './settings.ts';
import { Shape } from './shape.ts';
import { type Usage, usageOf } from './usage.ts';
import { coerceVariables, type Variable, variablesIn } from './variables.ts';

const MOST_VARIANTS = 16;

/** All that a request can change about an operation's plan and the shape of its response. */
export interface Choices {
  /** Coerced variables. Only those of `@skip`, `@include` and `@defer` count. */
  conditions: Variables;
  /** Whether the transport can deliver deferred parts. If not, `@defer` is checked and then ignored. */
  canDefer: boolean;
  access: Access;
  /** The `@override` labels that are on. */
  labels: readonly string[];
}

/** An operation under one set of choices. Each has a plan of its own. */
export interface Variant extends Choices {
  /** Which rules are not met and why, or "" if all are. */
  denials: string;
  shape: Shape;
  /** What subgraphs are asked for, and so what is priced and planned. */
  fetched: readonly Selection[];
  /** How many selections it has. */
  size: number;
  /** Made once a request has passed the cost limit. */
  plan?: Promise<QueryPlan> | undefined;
  uses: number;
}

export interface OperationOptions {
  supergraph: Supergraph;
  limits: Limits;
  pricing: Pricing;
}

export function definitionIn(document: DocumentNode, name: string | undefined): OperationDefinitionNode {
  const definition = getOperationAST(document, name);
  if (definition) return definition;
  const message = name ? `Unknown operation named "${name}".` : 'Say which operation to run, in `operationName`.';
  throw new Refusal(400, [{ message, extensions: { code: 'OPERATION_RESOLUTION_FAILURE' } }]);
}

/** The root fields that are to run. Throws a `Refusal` for a subscription that is denied. */
function runnable(selections: readonly Selection[], type: OperationTypeNode): readonly Selection[] {
  const fields = fieldsIn(selections);
  const [first] = fields;
  if (type === OperationTypeNode.SUBSCRIPTION && first?.denial) {
    throw new Refusal(400, [{ ...first.denial, locations: locationsOf([first.node]), path: [first.key] }]);
  }
  // A denied field that cannot be null makes `data` null, and the client would never learn what later mutations did.
  const end = fields.findIndex(({ denial, definition }) => denial && isNonNullType(definition?.type));
  if (type !== OperationTypeNode.MUTATION || end === -1) return selections;
  const earlier = new Set(fields.slice(0, end).map(({ key }) => key));
  return fields.filter(({ key }) => earlier.has(key));
}

/** One valid operation of a document, with all that can be worked out once and used for every request. */
export class Operation {
  readonly summary: OperationSummary;
  readonly definition: OperationDefinitionNode;
  /** This operation and its fragments alone. */
  readonly #document: DocumentNode;
  readonly usage: Usage;
  readonly variants = new Map<string, Variant>();
  readonly #options: OperationOptions;
  readonly #variables: Variable[];

  constructor(options: OperationOptions, document: DocumentNode, definition: OperationDefinitionNode) {
    const name = definition.name?.value;
    this.definition = definition;
    this.#document =
      document.definitions.length === 1 ? document : (separateOperations(document)[name ?? ''] ?? document);
    this.usage = usageOf(options.supergraph, this.#document);
    this.summary = { name, type: definition.operation, deprecatedFields: this.usage.deprecatedFields };
    this.#options = options;
    this.#variables = variablesIn(options.supergraph.schema, definition.variableDefinitions);
  }

  /** Checks one request's variables and cost. Throws a `Refusal`. */
  check(
    variables: Variables,
    { canDefer, access, labels }: Omit<Choices, 'conditions'>,
    maxCost: number,
  ): { variant: Variant; values: Variables; cost: number } {
    const values = coerceVariables(this.#variables, variables);
    try {
      const variant = this.variantFor({ conditions: values, canDefer, access, labels });
      const cost = this.#options.pricing.price(variant.fetched, values);
      if (cost > maxCost) throw tooComplex(`The query has a cost of ${cost}`, 'MAX_COST', maxCost, cost);
      return { variant, values, cost };
    } catch (error) {
      throw error instanceof GraphQLError ? new Refusal(400, formatErrors([error], 'BAD_USER_INPUT')) : error;
    }
  }

  /** Throws if a condition is null, or the operation too large to plan. */
  variantFor(choices: Choices): Variant {
    const { rules, conditions, hasDefer } = this.usage;
    let denials = '';
    for (const [index, rule] of rules.entries()) {
      const denial = choices.access(rule);
      if (denial) denials += `${index}${denial.extensions?.code}`;
    }
    let key = `${choices.canDefer && hasDefer} ${denials} ${choices.labels}`;
    for (const name of conditions) key += ` ${choices.conditions[name]}`;
    let variant = this.variants.get(key);
    if (!variant) {
      variant = this.#resolve(choices, denials);
      if (this.variants.size >= MOST_VARIANTS) this.#dropLeastUsed();
      this.variants.set(key, variant);
    }
    variant.uses += 1;
    return variant;
  }

  #resolve({ conditions: values, canDefer, access, labels }: Choices, denials: string): Variant {
    const { supergraph, limits } = this.#options;
    const { type } = this.summary;
    // The variant outlives this request, so it keeps none of the other variables, which may be large or secret.
    const given = this.usage.conditions.filter((name) => Object.hasOwn(values, name));
    const choices = {
      conditions: Object.fromEntries(given.map((name) => [name, values[name]])),
      canDefer,
      access,
      labels,
    };
    const fragments = fragmentsOf(this.#document);
    const selections = resolveSelections(this.definition, { ...choices, supergraph, fragments });
    const root = supergraph.schema.getRootType(type) as GraphQLObjectType;
    const fetched = fitForPlanner(runnable(selections, type), root, supergraph, limits);
    const shape = new Shape(supergraph.schema, selections);
    return { ...choices, denials, shape, fetched, size: countSelections(fetched), uses: 0 };
  }

  #dropLeastUsed(): void {
    const [key] = [...this.variants].reduce((least, each) => (each[1].uses < least[1].uses ? each : least));
    this.variants.delete(key);
  }
}
