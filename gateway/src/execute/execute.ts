import type { GraphQLObjectType } from 'graphql';
import type { Admitted } from '../admit/admitted.ts';
import { type DeferredNode, formatPlan, type PlanNode } from '../apollo/plan.ts';
import { codesOf } from '../core/errors.ts';
import type { SubgraphResponse } from '../core/fetch.ts';
import { UNCACHEABLE } from '../core/freshness.ts';
import type { ExecutionContext, OperationResult } from '../core/result.ts';
import { forClient } from './client-errors.ts';
import { runDeferred } from './deferred.ts';
import { PlanRun } from './plan-run.ts';
import { type BuilderOptions, ResponseBuilder, type Target } from './response-builder.ts';

/** One operation on its way from its plan to its result. */
class Execution {
  readonly run: PlanRun;
  readonly #admitted: Admitted;
  readonly #context: ExecutionContext;
  readonly #builderOptions: BuilderOptions;

  constructor(admitted: Admitted, context: ExecutionContext) {
    this.run = new PlanRun(admitted, context);
    this.#admitted = admitted;
    this.#context = context;
    const { supergraph, introspection } = admitted;
    this.#builderOptions = { supergraph, introspection, failures: this.run.failures };
  }

  async complete(node: PlanNode | undefined): Promise<OperationResult> {
    const { supergraph, summary, shape, isPersonal } = this.#admitted;
    const { signal, wantsExplanation } = this.#context;
    const deferredNodes = await this.#fetch(node);
    const type = supergraph.schema.getRootType(summary.type) as GraphQLObjectType;
    const { data, errors, deferred } = this.#build({ source: this.run.data, shape, type, path: [] });

    const response: OperationResult['response'] = errors.length > 0 ? { errors, data } : { data };
    const extensions = this.#extensions();
    if (extensions) response.extensions = extensions;
    const { freshness = UNCACHEABLE, cacheTags, setCookies } = this.run.fetches;
    const isWhole = errors.length === 0 && deferred.length === 0 && !signal?.aborted;
    const isCacheable = isWhole && !wantsExplanation && !this.run.hasProtectedData;
    const result: OperationResult = {
      response,
      errorCodes: codesOf(errors),
      freshness: isCacheable ? (isPersonal ? { ...freshness, isPrivate: true } : freshness) : UNCACHEABLE,
      cacheTags,
      setCookies,
    };
    if (deferred.length === 0) return result;

    response.hasNext = true;
    const deferring = {
      run: (part: DeferredNode) => this.#fetch(part.node),
      build: (target: Target) => this.#build(target),
      extensions: () => this.#extensions(),
      signal,
    };
    return { ...result, subsequent: runDeferred(deferring, deferredNodes, deferred) };
  }

  async #fetch(node: PlanNode | undefined): Promise<DeferredNode[]> {
    const deferred: DeferredNode[] = [];
    await this.run.run(node, deferred);
    return deferred;
  }

  #build(target: Target): ResponseBuilder {
    const { logger, requestId, signal } = this.#context;
    const built = new ResponseBuilder(this.#builderOptions, target);
    if (built.breach && !signal?.aborted) {
      logger.error({ requestId, path: built.breach }, "A subgraph's answer does not fit the schema");
    }
    for (const error of this.run.failures.unplaced.splice(0)) built.errors.push(forClient(error));
    return built;
  }

  #extensions(): Record<string, unknown> | undefined {
    const { warnings, reports } = this.run.fetches;
    const { wantsExplanation } = this.#context;
    if (warnings.length === 0 && !wantsExplanation) return undefined;
    const { plan, cost } = this.#admitted;
    return {
      ...(warnings.length > 0 && { warnings: [...warnings] }),
      ...(wantsExplanation && { explain: { plan: formatPlan(plan), cost, fetches: [...reports] } }),
    };
  }
}

/**
 * Runs a query or a mutation.
 *
 * This stands in for @apollo/gateway's `executeQueryPlan`, which rebuilds the operation for every request, sends
 * repeated keys, cannot say which of the client's fields a failed fetch has cost, and cannot defer.
 */
export function execute(admitted: Admitted, context: ExecutionContext): Promise<OperationResult> {
  const { node } = admitted.plan;
  if (node?.kind === 'Subscription') throw new Error('A subscription is run one event at a time, by executeEvent.');
  return new Execution(admitted, context).complete(node);
}

/** Completes one event of a subscription with the fields of other subgraphs. It writes into `event`. */
export function executeEvent(
  admitted: Admitted,
  event: SubgraphResponse,
  context: ExecutionContext,
): Promise<OperationResult> {
  const { node } = admitted.plan;
  if (node?.kind !== 'Subscription') throw new Error('Only a subscription has events.');
  const execution = new Execution(admitted, context);
  execution.run.acceptRoot(node.primary, event);
  return execution.complete(node.rest);
}
