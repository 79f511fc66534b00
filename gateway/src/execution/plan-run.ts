import type { FetchNode, PlanNode } from '@apollo/query-planner';
import { type GraphQLFormattedError, type GraphQLSchema, isInterfaceType, OperationTypeNode } from 'graphql';
import type { Exchange } from '../exchange.ts';
import type { Admitted } from '../operations/operation.ts';
import { type Data, isRecord, type SubgraphResult } from '../subgraphs/result.ts';
import type { Subgraph } from '../subgraphs/subgraph.ts';
import { merge, objectsAt } from './data.ts';
import { Failures } from './failures.ts';
import { bodyOf, keysOf } from './fetch-text.ts';
import { groupEntities } from './representations.ts';
import { applyRewrites } from './rewrites.ts';

export interface Backends {
  /** The whole supergraph, with the types and fields that clients cannot see. */
  supergraphSchema: GraphQLSchema;
  subgraph(name: string): Subgraph;
}

/** One run of a query plan. It gathers every subgraph's answer into one tree, with the failures beside it. */
export class PlanRun {
  readonly data: Data = {};
  readonly failures = new Failures();
  readonly #backends: Backends;
  readonly #admitted: Admitted;
  readonly #exchange: Exchange;

  constructor(backends: Backends, admitted: Admitted, exchange: Exchange) {
    this.#backends = backends;
    this.#admitted = admitted;
    this.#exchange = exchange;
  }

  run(node: PlanNode | undefined, objects: Data[] = [this.data]): Promise<unknown> | undefined {
    if (!node || objects.length === 0) return undefined;
    switch (node.kind) {
      case 'Fetch':
        return node.requires ? this.#fetchEntities(node, objects) : this.#fetchRoot(node, objects);
      case 'Flatten':
        return this.run(
          node.node,
          objects.flatMap((object) => objectsAt(object, node.path)),
        );
      case 'Sequence':
        return this.#runInTurn(node.nodes, objects);
      case 'Parallel':
        return Promise.all(node.nodes.map((each) => this.run(each, objects)));
      case 'Condition':
        return this.run(this.#admitted.values[node.condition] ? node.ifClause : node.elseClause, objects);
      case 'Defer':
        throw new Error('The planner deferred a fetch, which it is not set up to do.');
    }
  }

  /** Takes the answer to a fetch of root fields, which may also be one event of a subscription. */
  acceptRoot(node: FetchNode, { data, errors = [] }: SubgraphResult, object: Data = this.data): void {
    applyRewrites(this.#backends.supergraphSchema, node.outputRewrites, data);
    if (data) merge(object, data);
    for (const error of errors ?? []) {
      if (error.path?.length) this.failures.addAt(object, error.path, error);
      else if (data) this.failures.unplaced.push(error);
      if (!data) this.failures.addFor(object, keysOf(node), error);
    }
  }

  async #runInTurn(nodes: readonly PlanNode[], objects: Data[]): Promise<void> {
    for (const node of nodes) await this.run(node, objects);
  }

  #fetch(node: FetchNode, representations?: string[]): Promise<SubgraphResult> {
    const request = {
      body: bodyOf(node, this.#admitted.variables, representations),
      query: node.operation,
      isMutation: node.operationKind === OperationTypeNode.MUTATION,
      entities: representations?.length,
    };
    return this.#backends.subgraph(node.serviceName).fetch(request, this.#exchange);
  }

  async #fetchRoot(node: FetchNode, objects: Data[]): Promise<void> {
    const result = await this.#fetch(node);
    for (const object of objects) this.acceptRoot(node, result, object);
  }

  async #fetchEntities(node: FetchNode, objects: Data[]): Promise<void> {
    const { supergraphSchema: schema, subgraph } = this.#backends;
    const { byKey, blocked } = groupEntities(schema, node, objects, this.failures);
    for (const [object, cause] of blocked) this.#fail(node, [object], cause);
    if (byKey.size === 0) return;

    const { data, errors } = await this.#fetch(node, [...byKey.keys()]);
    const groups = [...byKey.values()];
    const entities = data?._entities;
    if (!Array.isArray(entities) || entities.length !== groups.length) {
      return this.#fail(node, groups.flat(), errors?.[0] ?? subgraph(node.serviceName).unavailable().toJSON());
    }
    for (const [index, group] of groups.entries()) {
      const entity: unknown = entities[index];
      if (!isRecord(entity)) continue;
      if (node.outputRewrites) entity.__typename ??= group[0]?.__typename;
      applyRewrites(schema, node.outputRewrites, entity);
      // A subgraph with an `@interfaceObject` knows only the interface, which must not replace the object's real type.
      if (node.inputRewrites && isInterfaceType(schema.getType(String(entity.__typename))))
        entity.__typename = undefined;
      for (const object of group) merge(object, entity);
    }
    for (const error of errors ?? []) {
      const [, index, ...path] = error.path ?? [];
      const group = typeof index === 'number' ? groups[index] : undefined;
      if (!group) this.failures.unplaced.push(error);
      else if (!entities[index as number]) this.#fail(node, group, error);
      if (group && path.length > 0) for (const object of group) this.failures.addAt(object, path, error);
    }
  }

  #fail(node: FetchNode, objects: Data[], error: GraphQLFormattedError): void {
    for (const object of objects) this.failures.addFor(object, keysOf(node), error);
  }
}
