import type { PossibleTypes } from '../apollo/load.ts';
import { type ContextRead, contextReadsOf, type FetchNode } from '../apollo/plan.ts';
import { type Data, isRecord } from '../core/json.ts';
import type { Variables } from '../core/operation.ts';
import { isOfType } from './data.ts';
import type { Failure, Failures } from './failures.ts';

/** The objects whose ancestors give one fetch's `@fromContext` arguments the same values. */
export interface ContextGroup {
  values: Variables;
  objects: Data[];
}

/** Each object's parent, through any lists. */
type Parents = Map<Data, Data | undefined>;

function parentsIn(value: unknown, parent?: Data, parents: Parents = new Map()): Parents {
  if (Array.isArray(value)) for (const item of value) parentsIn(item, parent, parents);
  else if (isRecord(value)) {
    parents.set(value, parent);
    for (const key in value) parentsIn(value[key], value, parents);
  }
  return parents;
}

/** Sorts a fetch's objects by their context. `blocked` are those for which a value has failed, with the failures. */
export function groupByContext(
  fetch: FetchNode,
  objects: readonly Data[],
  root: Data,
  types: PossibleTypes,
  failures: Failures,
): { groups: ContextGroup[]; blocked: Map<Data, readonly Failure[]> } {
  const parents = parentsIn(root);
  const groups = new Map<string, ContextGroup>();
  const blocked = new Map<Data, readonly Failure[]>();

  /** Undefined where a type condition does not hold. */
  function read(object: Data, holder: unknown, [step, ...rest]: ContextRead['path']): unknown {
    if (Array.isArray(holder)) return step ? holder.map((item) => read(object, item, [step, ...rest]) ?? null) : holder;
    if (step === undefined || !isRecord(holder)) return holder;
    if (step === '..') return read(object, parents.get(holder), rest);
    if (typeof step !== 'string') {
      const fits = holder.__typename === undefined || isOfType(holder, step.type, types);
      return fits ? read(object, holder, rest) : undefined;
    }
    const causes = (holder[step] ?? null) === null ? failures.at(holder, step) : [];
    if (causes.length > 0) blocked.set(object, causes);
    return read(object, holder[step] ?? null, rest);
  }

  for (const object of objects) {
    const values: Variables = {};
    for (const { variable, path } of contextReadsOf(fetch)) values[variable] ??= read(object, object, path) ?? null;
    if (blocked.has(object)) continue;
    const key = JSON.stringify(values);
    const group = groups.get(key) ?? { values, objects: [] };
    groups.set(key, group);
    group.objects.push(object);
  }
  return { groups: [...groups.values()], blocked };
}
