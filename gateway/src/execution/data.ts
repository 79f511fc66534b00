import { type GraphQLSchema, isAbstractType, isInterfaceType, isObjectType } from 'graphql';
import { type Data, isRecord } from '../subgraphs/result.ts';

/** JSON holds no functions, so one found under an alias such as `constructor` was inherited. */
export function read(object: Data, key: string): unknown {
  const value = object[key];
  return typeof value === 'function' ? undefined : value;
}

/** Adds what a later fetch found to what is known of an object. */
export function merge(target: Data, source: Data): void {
  for (const key in source) {
    const value = source[key];
    if (value === undefined || key === '__proto__') continue;
    target[key] = typeof value === 'object' ? merged(target[key], value) : value;
  }
}

function merged(known: unknown, value: unknown): unknown {
  if (known === value) return known;
  if (isRecord(known) && isRecord(value)) {
    merge(known, value);
    return known;
  }
  if (!Array.isArray(known) || !Array.isArray(value) || known.length !== value.length) return value;
  for (const [index, item] of value.entries()) known[index] = merged(known[index], item);
  return known;
}

/** The objects at a plan's path, where "@" stands for every item of a list. */
export function objectsAt(value: unknown, path: readonly (string | number)[], step = 0, found: Data[] = []): Data[] {
  if (Array.isArray(value)) {
    const next = path[step] === '@' ? step + 1 : step;
    for (const item of value) objectsAt(item, path, next, found);
  } else if (isRecord(value)) {
    if (step === path.length) found.push(value);
    else objectsAt(value[path[step] as string], path, step + 1, found);
  }
  return found;
}

export function isOfType(schema: GraphQLSchema, { __typename: typename }: Data, condition: string): boolean {
  if (typename === condition) return true;
  const type = typeof typename === 'string' ? schema.getType(typename) : undefined;
  const abstract = schema.getType(condition);
  return isAbstractType(abstract) && (isObjectType(type) || isInterfaceType(type)) && schema.isSubType(abstract, type);
}
