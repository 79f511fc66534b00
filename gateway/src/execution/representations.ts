import type { FetchNode, QueryPlanSelectionNode } from '@apollo/query-planner';
import type { GraphQLFormattedError, GraphQLSchema } from 'graphql';
import { type Data, isRecord } from '../subgraphs/result.ts';
import { isOfType, merge, read } from './data.ts';
import type { Failures } from './failures.ts';
import { applyRewrites } from './rewrites.ts';

/** Picks out of an object the key and the `@requires` fields that another subgraph needs. */
class Picker {
  /** The first failure among the fields that were needed. */
  failure: GraphQLFormattedError | undefined;
  readonly #schema: GraphQLSchema;
  readonly #failures: Failures;

  constructor(schema: GraphQLSchema, failures: Failures) {
    this.#schema = schema;
    this.#failures = failures;
  }

  pick(source: Data, selections: readonly QueryPlanSelectionNode[]): Data | undefined {
    let picked: Data | undefined;
    for (const selection of selections) {
      if (selection.kind === 'InlineFragment') {
        if (selection.typeCondition && !isOfType(this.#schema, source, selection.typeCondition)) continue;
        const part = this.pick(source, selection.selections);
        if (picked && part) merge(picked, part);
        picked ??= part;
        continue;
      }
      const key = selection.alias ?? selection.name;
      const value = read(source, key);
      if (value === undefined || value === null) this.failure ??= this.#failures.at(source, key)?.error;
      if (value === undefined) return undefined;
      picked ??= {};
      picked[key] = selection.selections ? this.#pickWithin(value, selection.selections) : value;
    }
    return picked;
  }

  #pickWithin(value: unknown, selections: readonly QueryPlanSelectionNode[]): unknown {
    if (Array.isArray(value)) return value.map((item) => this.#pickWithin(item, selections));
    return (isRecord(value) && this.pick(value, selections)) || null;
  }
}

export interface Entities {
  /** The objects that each distinct representation stands for, by its JSON. */
  byKey: Map<string, Data[]>;
  /** Objects that cannot be asked about, because a field that the subgraph needs has failed. */
  blocked: [object: Data, cause: GraphQLFormattedError][];
}

export function groupEntities(schema: GraphQLSchema, node: FetchNode, objects: Data[], failures: Failures): Entities {
  const entities: Entities = { byKey: new Map(), blocked: [] };
  for (const object of objects) {
    const picker = new Picker(schema, failures);
    const representation = picker.pick(object, node.requires ?? []);
    if (picker.failure) entities.blocked.push([object, picker.failure]);
    if (picker.failure || !representation?.__typename) continue;
    applyRewrites(schema, node.inputRewrites, representation);
    const key = JSON.stringify(representation);
    const same = entities.byKey.get(key);
    if (same) same.push(object);
    else entities.byKey.set(key, [object]);
  }
  return entities;
}
