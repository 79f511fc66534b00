import { type GraphQLFormattedError, type GraphQLObjectType, OperationTypeNode } from 'graphql';
import type { Admitted } from '../admit/admitted.ts';
import type { PossibleTypes } from '../apollo/load.ts';
import {
  type DeferredNode,
  type FetchNode,
  keysOf,
  type PlanNode,
  readsContext,
  renamesOf,
  stepsOf,
} from '../apollo/plan.ts';
import { splitByInputs } from '../apollo/split-fetch.ts';
import { type SubgraphResponse, subgraphUnavailable } from '../core/fetch.ts';
import { type Data, isRecord } from '../core/json.ts';
import type { Variables } from '../core/operation.ts';
import type { ExecutionContext } from '../core/result.ts';
import { groupByContext } from './contexts.ts';
import { applyRenames, copyOf, merge, objectsAt } from './data.ts';
import { entityIn, Failures, leadsToField, type Path, pathOf } from './failures.ts';
import { Fetches } from './fetches.ts';
import { type Entities, groupEntities } from './representations.ts';

type Errors = readonly GraphQLFormattedError[];

/** A fetch's own errors are repeated on every field that it was for, so their number is bounded. */
const MOST_ERRORS_OF_A_FETCH = 10;

const splits = new WeakMap<FetchNode, FetchNode[]>();

/** One run of a query plan. It gathers every subgraph's response into one tree, with the failures beside it. */
export class PlanRun {
  readonly data: Data = {};
  readonly failures = new Failures();
  readonly fetches: Fetches;
  /** Some fetch has asked for a field that not everyone may have. */
  hasProtectedData = false;
  readonly #admitted: Admitted;
  readonly #types: PossibleTypes;
  readonly #signal: ExecutionContext['signal'];

  constructor(admitted: Admitted, context: ExecutionContext) {
    this.fetches = new Fetches(context, admitted.variables);
    this.#admitted = admitted;
    this.#types = admitted.supergraph.possibleTypes;
    this.#signal = admitted.summary.type === OperationTypeNode.MUTATION ? undefined : context.signal;
  }

  /** Runs all of `node` but its deferred parts, which it adds to `deferred`. */
  run(node: PlanNode | undefined, deferred: DeferredNode[], objects = [this.data]): Promise<unknown> | undefined {
    if (!node || objects.length === 0 || this.#signal?.aborted) return undefined;
    switch (node.kind) {
      case 'Fetch':
        if (node.isProtected) this.hasProtectedData = true;
        return node.requires ? this.#fetchEntities(node, objects) : this.#fetchRoot(node, objects);
      case 'Flatten':
        return this.run(node.node, deferred, objectsAt(objects, stepsOf(node), this.#types));
      case 'Sequence':
        return this.#runInTurn(node.nodes, deferred, objects);
      case 'Parallel':
        return Promise.all(node.nodes.map((each) => this.run(each, deferred, objects)));
      case 'Defer':
        deferred.push(...node.deferred);
        return this.run(node.primary.node, deferred, objects);
      case 'Condition':
        throw new Error('The plan has a condition, though all were decided before planning.');
    }
  }

  /** Takes the response to a fetch of root fields, which may also be one event of a subscription. */
  acceptRoot(node: FetchNode, { data, errors }: SubgraphResponse, objects = [this.data]): void {
    this.#accept(node, objects, data, errors ? errors.map((error) => [pathOf(error), error]) : []);
    this.failures.spreadLosses();
  }

  async #runInTurn(nodes: readonly PlanNode[], deferred: DeferredNode[], objects: Data[]): Promise<void> {
    for (const node of nodes) await this.run(node, deferred, objects);
  }

  async #fetchRoot(node: FetchNode, objects: Data[]): Promise<void> {
    if (node.operationKind === OperationTypeNode.MUTATION && this.#hasLostItsData()) return;
    this.acceptRoot(node, await this.fetches.send(node), objects);
  }

  /** Once a non-null root field has failed, `data` is null, and the client would never learn what later mutations did. */
  #hasLostItsData(): boolean {
    if (this.failures.isEmpty) return false;
    const { shape, supergraph } = this.#admitted;
    return shape
      .of(supergraph.schema.getMutationType() as GraphQLObjectType)
      .fields.some(
        ({ fetchKey, value }) =>
          !value.isNullable &&
          (this.data[fetchKey] ?? null) === null &&
          this.failures.at(this.data, fetchKey).length > 0,
      );
  }

  #fetchEntities(node: FetchNode, objects: Data[]): Promise<unknown> {
    if (!node.contextRewrites?.length) return this.#fetchGroup(node, objects);
    // A context's value is a variable of the whole fetch, so each value needs a fetch of its own.
    const { groups, blocked } = groupByContext(node, objects, this.data, this.#types, this.failures);
    return Promise.all([
      ...groups.map((group) => this.#fetchGroup(node, group.objects, group.values)),
      blocked.size > 0 && this.#fetchWithoutFailedInputs(node, blocked),
    ]);
  }

  async #fetchGroup(node: FetchNode, objects: Data[], contextValues?: Variables): Promise<void> {
    const { byJson, blocked } = groupEntities(node, objects, this.#types, this.failures);
    const rescue = blocked.size > 0 ? this.#fetchWithoutFailedInputs(node, blocked) : undefined;
    const response = byJson.size > 0 ? this.fetches.send(node, [...byJson.keys()], contextValues) : undefined;
    const [answer] = rescue ? await Promise.all([response, rescue]) : [await response];
    if (answer) this.#acceptEntities(node, answer, [...byJson.values()]);
  }

  /** A failed input costs only the fields that require it. The fetch's other fields are asked for on their own. */
  #fetchWithoutFailedInputs(node: FetchNode, blocked: Entities['blocked']): Promise<unknown> | undefined {
    const pieces = splits.get(node) ?? splitByInputs(node, this.#admitted.supergraph.fieldSets);
    splits.set(node, pieces);
    if (pieces.length > 1) return Promise.all(pieces.map((piece) => this.#fetchEntities(piece, [...blocked.keys()])));
    for (const [object, causes] of blocked) this.failures.addLoss(object, keysOf(node), causes);
    return undefined;
  }

  #acceptEntities(node: FetchNode, { data, errors }: SubgraphResponse, groups: Data[][]): void {
    const entities = data?._entities;
    const isWhole = Array.isArray(entities) && entities.length === groups.length;
    const byIndex = errors?.length ? Map.groupBy(errors, (error) => entityIn(pathOf(error), groups.length)) : undefined;
    const general = byIndex?.get(undefined) ?? [];
    if (isWhole) this.failures.unplaced.push(...general);
    for (const [index, group] of groups.entries()) {
      const own = byIndex?.get(index)?.map((error): Located => [pathOf(error).slice(2), error]);
      if (isWhole || own) this.#accept(node, group, isWhole ? entities[index] : null, own ?? []);
      else this.#lose(node, group, general.length > 0 ? general : [subgraphUnavailable(node.serviceName)]);
    }
    this.failures.spreadLosses();
  }

  /** Adds one result, of the root or of an entity, to the objects that it is for. */
  #accept(node: FetchNode, objects: Data[], result: unknown, errors: readonly Located[]): void {
    const hasResult = isRecord(result);
    if (hasResult) {
      if (node.outputRewrites) applyRenames(result, renamesOf(node), this.#types);
      // Repeats of one entity share what is below it, unless that may come to depend on what is above each.
      const mustCopy = objects.length > 1 && readsContext(this.#admitted.plan);
      for (const object of objects) merge(object, mustCopy ? copyOf(result) : result, this.#types);
    }
    if (errors.length === 0) return;

    const general: GraphQLFormattedError[] = [];
    for (const [path, error] of errors) {
      const renamed = path.map((step) => renamesOf(node).find(({ from }) => from === step)?.to ?? step);
      if (path.length === 0 || !leadsToField(renamed, keysOf(node), result)) general.push(error);
      else for (const object of objects) this.failures.addAt(object, renamed, error);
    }
    if (hasResult) this.failures.unplaced.push(...general);
    else if (general.length > 0) this.#lose(node, objects, general);
    // A subgraph stops at the non-null field that empties its result, so that error is its last.
    else
      this.#lose(
        node,
        objects,
        errors.slice(-1).map(([, error]) => error),
        true,
      );
  }

  #lose(node: FetchNode, objects: Data[], errors: Errors, isIndirect = false): void {
    const causes = errors.slice(0, MOST_ERRORS_OF_A_FETCH).map((error) => ({ error, isIndirect }));
    for (const object of objects) this.failures.addLoss(object, keysOf(node), causes);
  }
}

/** An error with its path from the root or the entity. */
type Located = [path: Path, error: GraphQLFormattedError];
