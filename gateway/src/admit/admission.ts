import { setImmediate as nextTurn } from 'node:timers/promises';
import { PublicError } from '@backline/service';
import {
  type DocumentNode,
  GraphQLError,
  type GraphQLFormattedError,
  getOperationAST,
  getVariableValues,
} from 'graphql';
import { countTokens, detachText } from '../apollo/graphql-js.ts';
import type { LoadedSupergraph } from '../apollo/load.ts';
import { fetchesIn, type QueryPlan } from '../apollo/plan.ts';
import type { PlanOutcome } from '../apollo/planner.ts';
import { type ByteCache, byteCache, bytesOf } from '../core/byte-cache.ts';
import type { AdmitOptions, ParsedRequest, Rejection, SubscriptionPlan, Variables } from '../core/operation.ts';
import { rejection } from '../core/rejection.ts';
import type { Admitted } from './admitted.ts';
import { Pricing } from './cost.ts';
import { reject, tooComplex } from './errors.ts';
import type { SlowWork } from './offload.ts';
import { Operation, type Variant } from './operation.ts';
import { notInSafelist } from './persisted.ts';
import { printForPlanner } from './planner-input.ts';
import type { Limits } from './settings.ts';
import { checkBounds } from './validation.ts';

/** What the heap holds: the syntax tree for each token, and the plan and the response's shape for each selection. */
const BYTES_PER_TOKEN = 400;
const BYTES_PER_SELECTION = 700;
const MOST_VARIABLE_ERRORS = 20;
const NO_FETCHES: QueryPlan = { kind: 'QueryPlan' };

type Verdict = Admitted | Rejection;
type Source = Pick<ParsedRequest, 'hash' | 'text' | 'document'>;

/** A document that has passed the safelist, the size limits and validation. */
interface Entry extends Source {
  /** The operations that have been asked for, by name. */
  operations: Map<string | undefined, Operation>;
}

/** Enough to plan an operation again under another supergraph. */
export interface Warmable extends Source, Pick<Variant, 'conditions' | 'canDefer' | 'uses'> {
  operationName: string | undefined;
}

export interface AdmissionOptions {
  supergraph: LoadedSupergraph;
  limits: Limits;
  megabytes: number;
  isAllowed(document: DocumentNode): boolean;
  work: SlowWork;
}

function variantsIn({ operations }: Entry): Variant[] {
  return [...operations.values()].flatMap(({ variants }) => [...variants.values()]);
}

function bytesHeldBy(entry: Entry): number {
  const selections = variantsIn(entry).reduce((sum, { size }) => sum + size, 0);
  return countTokens(entry.document) * BYTES_PER_TOKEN + selections * BYTES_PER_SELECTION + bytesOf(entry.text);
}

function unknownOperation(name: string | undefined): Rejection {
  const message = name ? `Unknown operation named "${name}".` : 'Say which operation to run, in `operationName`.';
  return reject([new GraphQLError(message)], 'OPERATION_RESOLUTION_FAILURE');
}

function planIn(outcome: PlanOutcome): QueryPlan {
  if ('plan' in outcome) return outcome.plan;
  throw new GraphQLError(outcome.refusal, { extensions: { code: 'GRAPHQL_VALIDATION_FAILED' } });
}

async function awaitPlan(variant: Variant, outcome: Promise<PlanOutcome>): Promise<QueryPlan> {
  try {
    variant.plan = planIn(await outcome);
    return variant.plan;
  } catch (error) {
    // The next request tries again, unless that would only take the thread's time again.
    if (!(error instanceof PublicError && error.code === 'QUERY_TOO_COMPLEX')) variant.plan = undefined;
    throw error;
  }
}

function rejectInput(error: unknown): Rejection {
  if (error instanceof GraphQLError) return reject([error], 'BAD_USER_INPUT');
  throw error;
}

function pick(variables: Variables, names: readonly string[]): Variables {
  return Object.fromEntries(Object.entries(variables).filter(([name]) => names.includes(name)));
}

function subscriptionIn({ node }: QueryPlan, request: ParsedRequest, values: Variables): SubscriptionPlan | undefined {
  if (node?.kind !== 'Subscription') return undefined;
  const { serviceName, operation, variableUsages = [] } = node.primary;
  const variables = pick(request.variables, Object.keys(values));
  return {
    source: { subgraph: serviceName, query: operation, variables: pick(variables, variableUsages) },
    joins: fetchesIn(node.rest).map((fetch) => ({ subgraph: fetch.serviceName, query: fetch.operation })),
    parameters: { query: request.text, operationName: request.operationName, variables },
    values,
  };
}

/** The checks that every operation passes, whatever its transport, and the cache of those that are validated and planned. */
export class Admission {
  readonly cache: ByteCache<Entry>;
  readonly pricing: Pricing;
  readonly #options: AdmissionOptions;
  readonly #validating = new Map<string, Promise<Entry | Rejection>>();

  constructor(options: AdmissionOptions) {
    this.cache = byteCache(options.megabytes, bytesHeldBy);
    this.pricing = new Pricing(options.supergraph.schema, options.supergraph.costs);
    this.#options = options;
  }

  /** In order: safelist, size, validation, variables, cost, plan. It is asynchronous only if slow work is. */
  admit(request: ParsedRequest, options: AdmitOptions): Verdict | Promise<Verdict> {
    const entry = this.#entryFor(request);
    const goOn = (valid: Entry | Rejection) => ('errors' in valid ? valid : this.#admitValid(valid, request, options));
    return entry instanceof Promise ? entry.then(goOn) : goOn(entry);
  }

  /** The planned operations in the cache, the most used first. */
  busiest(): Warmable[] {
    const all = [...this.cache.values()].flatMap(({ hash, text, document, operations }) =>
      [...operations].flatMap(([operationName, { variants }]) =>
        [...variants.values()]
          .filter(({ plan }) => plan)
          .map(({ conditions, canDefer, uses }) => ({
            hash,
            text,
            document,
            operationName,
            conditions,
            canDefer,
            uses,
          })),
      ),
    );
    return all.sort((one, other) => other.uses - one.uses);
  }

  /** Plans operations before any client asks, for `budgetMs` at most, and passes over those that no longer fit. */
  async warm(operations: readonly Warmable[], budgetMs: number): Promise<void> {
    const deadline = performance.now() + budgetMs;
    for (const each of operations) {
      await nextTurn();
      if (performance.now() > deadline) return;
      try {
        const entry = await this.#entryFor(each);
        if ('errors' in entry) continue;
        const operation = this.#operationIn(entry, each.operationName) as Operation;
        const variant = this.#variantOf(entry, operation, each.conditions, each.canDefer);
        // Halved, so that an operation that clients have stopped sending gives way over a few reloads.
        variant.uses = Math.ceil(each.uses / 2);
        await this.#planOf(operation, variant);
      } catch {
        // The first client to send it is told why.
      }
    }
  }

  #entryFor({ hash, text, document }: Source): Entry | Rejection | Promise<Entry | Rejection> {
    const { supergraph, limits, isAllowed, work } = this.#options;
    const known = this.cache.get(hash) ?? this.#validating.get(hash);
    if (known) return known;
    detachText(document);
    if (!isAllowed(document)) return reject([notInSafelist()]);
    const outOfBounds = checkBounds(supergraph.schema, document, limits);
    if (outOfBounds.length > 0) return rejection(outOfBounds);

    const keep = (errors: readonly GraphQLFormattedError[]): Entry | Rejection => {
      if (errors.length > 0) return rejection(errors);
      const entry = { hash, text, document, operations: new Map() };
      this.cache.set(hash, entry);
      return entry;
    };
    const errors = work.validate({ text, document });
    if (!(errors instanceof Promise)) return keep(errors);
    const validated = errors.then(keep, rejectInput).finally(() => this.#validating.delete(hash));
    this.#validating.set(hash, validated);
    return validated;
  }

  #admitValid(entry: Entry, request: ParsedRequest, { canDefer }: AdmitOptions): Verdict | Promise<Verdict> {
    const { supergraph, limits } = this.#options;
    const operation = this.#operationIn(entry, request.operationName);
    if (!operation) return unknownOperation(request.operationName);

    const { definition, document, summary } = operation;
    const { coerced: values, errors } = getVariableValues(
      supergraph.schema,
      definition.variableDefinitions ?? [],
      request.variables,
      { maxErrors: MOST_VARIABLE_ERRORS },
    );
    if (errors) return reject(errors, 'BAD_USER_INPUT');

    try {
      const variant = this.#variantOf(entry, operation, values, canDefer);
      const { shape } = variant;
      const cost = this.pricing.price(variant.fetched, values);
      if (cost > limits.MAX_COST)
        throw tooComplex(`The query has a cost of ${cost}`, 'MAX_COST', limits.MAX_COST, cost);

      const admitted = (plan: QueryPlan): Admitted => {
        const subscription = subscriptionIn(plan, request, values);
        const variables = subscription?.parameters.variables ?? request.variables;
        return {
          kind: 'admitted',
          summary,
          cost,
          subscription,
          supergraph,
          document,
          definition,
          plan,
          shape,
          variables,
        };
      };
      const plan = this.#planOf(operation, variant);
      return plan instanceof Promise ? plan.then(admitted, rejectInput) : admitted(plan);
    } catch (error) {
      return rejectInput(error);
    }
  }

  #operationIn({ document, operations }: Entry, name: string | undefined): Operation | undefined {
    const definition = getOperationAST(document, name);
    if (!definition) return undefined;
    const ownName = definition.name?.value;
    if (!operations.has(ownName)) operations.set(ownName, new Operation(this.#options, document, definition));
    return operations.get(ownName);
  }

  #variantOf(entry: Entry, operation: Operation, values: Variables, canDefer: boolean): Variant {
    const variant = operation.variantFor(values, canDefer);
    // The entry has grown, and the cache measures a value only when it is new.
    if (variant.uses === 1) this.cache.set(entry.hash, { ...entry });
    return variant;
  }

  #planOf({ definition }: Operation, variant: Variant): QueryPlan | Promise<QueryPlan> {
    if (variant.plan) return variant.plan;
    const text = printForPlanner(definition, variant.fetched);
    const outcome = text === undefined ? { plan: NO_FETCHES } : this.#options.work.plan(text, variant.size);
    variant.plan = outcome instanceof Promise ? awaitPlan(variant, outcome) : planIn(outcome);
    return variant.plan;
  }
}
