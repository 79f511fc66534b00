import type { QueryPlan } from '@apollo/query-planner';
import {
  type DocumentNode,
  GraphQLError,
  getVariableValues,
  type OperationDefinitionNode,
  type OperationTypeNode,
  separateOperations,
} from 'graphql';
import type { Limits } from '../config.ts';
import { tooComplex, withCode } from '../errors.ts';
import { Shape } from '../execution/shape.ts';
import type { Federation } from '../graph/federation.ts';
import { priceOperation } from './cost.ts';
import { type Fragments, fragmentsOf } from './limits.ts';
import { usageOf } from './usage.ts';

const MOST_VARIANTS = 8;

export type Variables = Record<string, unknown>;

/** What metrics need to know of an operation. It is small enough to keep beside a cached reply. */
export interface OperationSummary {
  name: string | undefined;
  type: OperationTypeNode;
  deprecatedFields: readonly string[];
}

export interface ParsedText {
  text: string;
  document: DocumentNode;
}

interface Variant {
  cost: number;
  shape: Shape;
}

/** An operation with its variables, which has passed every check and may run. */
export interface Admitted extends Variant {
  operation: Operation;
  plan: QueryPlan;
  /** As the client sent them, for subgraphs to coerce. */
  variables: Variables;
  /** Coerced, with defaults filled in. */
  values: Variables;
}

/** One valid operation of a document, with all that can be worked out once and used for every request. */
export class Operation {
  readonly summary: OperationSummary;
  /** All that the client sent, other operations included. */
  readonly text: string;
  /** This operation and its fragments alone. */
  readonly document: DocumentNode;
  readonly definition: OperationDefinitionNode;
  readonly #federation: Federation;
  readonly #fragments: Fragments;
  readonly #shapingVariables: string[];
  readonly #variants = new Map<string, Variant>();
  #plan: QueryPlan | undefined;

  constructor(federation: Federation, { text, document }: ParsedText, definition: OperationDefinitionNode) {
    const name = definition.name?.value;
    this.text = text;
    this.document = separateOperations(document)[name ?? ''] ?? document;
    this.definition = definition;
    const { deprecatedFields, shapingVariables } = usageOf(federation.schema, this.document);
    this.summary = { name, type: definition.operation, deprecatedFields };
    this.#federation = federation;
    this.#fragments = fragmentsOf(this.document);
    this.#shapingVariables = shapingVariables;
  }

  /** Checks the variables and the cost, and only then plans. */
  admit(variables: Variables, limits: Limits): Admitted | GraphQLError[] {
    const { schema } = this.#federation;
    const { coerced: values, errors } = getVariableValues(
      schema,
      this.definition.variableDefinitions ?? [],
      variables,
      {
        maxErrors: 20,
      },
    );
    if (errors) return errors.map((error) => withCode('BAD_USER_INPUT', error));
    try {
      const { cost, shape } = this.#variantFor(values);
      if (cost > limits.MAX_COST) {
        return [tooComplex(`The query has a cost of ${cost}`, 'MAX_COST', limits.MAX_COST, cost)];
      }
      this.#plan ??= this.#federation.plan(this.document);
      return { operation: this, plan: this.#plan, cost, shape, variables, values };
    } catch (error) {
      if (!(error instanceof GraphQLError)) throw error;
      return [error.extensions.code ? error : withCode('BAD_USER_INPUT', error)];
    }
  }

  #variantFor(values: Variables): Variant {
    const key = this.#shapingVariables.map((name) => String(values[name])).join();
    const known = this.#variants.get(key);
    if (known) return known;
    const { schema, weights } = this.#federation;
    const { definition } = this;
    const fragments = this.#fragments;
    // The variant outlives this request, so it keeps none of the other variables, which may be large or secret.
    const shaping = Object.fromEntries(
      this.#shapingVariables.filter((name) => Object.hasOwn(values, name)).map((name) => [name, values[name]]),
    );
    const variant = {
      cost: priceOperation({ schema, weights, definition, fragments }, shaping),
      shape: new Shape({ schema, fragments, variables: shaping }, [definition.selectionSet]),
    };
    if (this.#variants.size >= MOST_VARIANTS) this.#variants.clear();
    this.#variants.set(key, variant);
    return variant;
  }
}
