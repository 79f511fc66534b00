import type { PossibleTypes } from '../apollo/load.ts';
import type { Rename, Step } from '../apollo/plan.ts';
import { type Data, isRecord } from '../core/json.ts';

/** Adds what a later fetch found to what is known of an object. */
export function merge(target: Data, source: Data, types: PossibleTypes): void {
  for (const key in source) {
    const value = source[key];
    if (value === undefined || key === '__proto__') continue;
    const known = target[key];
    if (known === undefined) target[key] = value;
    // A subgraph with an `@interfaceObject` knows only the interface, which must not replace the object's real type.
    else if (key !== '__typename' || !types.has(value as string)) target[key] = merged(known, value, types);
  }
}

/** A null wins, whichever fetch came first: it may stand for a failed non-null field that the other did not ask for. */
function merged(known: unknown, value: unknown, types: PossibleTypes): unknown {
  if (known === value || known === null) return known;
  if (isRecord(known) && isRecord(value)) {
    merge(known, value, types);
    return known;
  }
  if (!Array.isArray(known) || !Array.isArray(value) || known.length !== value.length) return value;
  for (const [index, item] of value.entries()) known[index] = merged(known[index], item, types);
  return known;
}

export function copyOf<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(copyOf) as Value;
  if (!isRecord(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, copyOf(member)])) as Value;
}

/** The objects at a path. One whose concrete type is not known passes any condition on its type. */
export function objectsAt(
  value: unknown,
  path: readonly Step[],
  types: PossibleTypes,
  at = 0,
  found: Data[] = [],
): Data[] {
  if (typeof value !== 'object' || value === null) return found;
  const step = path[at];
  const object = value as Data;
  if (Array.isArray(value)) for (const item of value) objectsAt(item, path, types, at, found);
  else if (step === undefined) found.push(object);
  else if (typeof step === 'string') objectsAt(object[step], path, types, at + 1, found);
  else {
    const typename = object.__typename;
    const passes = typeof typename !== 'string' || step.includes(typename) || types.has(typename);
    if (passes) objectsAt(object, path, types, at + 1, found);
  }
  return found;
}

export function isOfType({ __typename: typename }: Data, condition: string, types: PossibleTypes): boolean {
  if (typename === condition) return true;
  const members = types.get(condition);
  if (!members) return false;
  const candidates = types.get(typename as string);
  return candidates ? candidates.isSubsetOf(members) : members.has(typename as string);
}

/** Moves values from the planner's aliases to the keys that they stand for. */
export function applyRenames(data: Data, renames: readonly Rename[], types: PossibleTypes): void {
  for (const { path, from, to } of renames) {
    for (const object of objectsAt(data, path, types)) {
      merge(object, { [to]: object[from] }, types);
      object[from] = undefined;
    }
  }
}
