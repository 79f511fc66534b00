import { setInterval } from 'node:timers/promises';
import {
  defaultFieldResolver,
  defaultTypeResolver,
  type GraphQLFieldResolver,
  type GraphQLObjectType,
  type GraphQLOutputType,
  type GraphQLSchema,
  getNullableType,
  isAbstractType,
  isLeafType,
  isListType,
} from 'graphql';
import { StartupError } from '../errors.ts';
import { isListSize, LIST_SIZE_ARGUMENTS } from '../list-size.ts';
import { limitMaxAge } from '../request-scope.ts';
import { guardArguments } from './arguments.ts';
import { declaredTypes, type Field } from './declared-types.ts';
import type { Mocks } from './definition.ts';
import { plausibleValue, seeded } from './mock-values.ts';

type Values = Record<string, unknown>;
type MockResolver = (parent: unknown, values: Values) => unknown;

const LIST_LENGTH = 3;
const EVENT_INTERVAL_MS = 2000;

/** An object that a mocked field returned. All its fields are made up, since real resolvers expect a real parent. */
class MockObject {
  readonly typeName: string;
  readonly seed: string;
  /** The arguments that asked for it, and whatever an override gave. */
  readonly known: Values;

  constructor(typeName: string, seed: string, known: Values) {
    this.typeName = typeName;
    this.seed = seed;
    this.known = known;
  }
}

/** An entity keeps its made-up values by whichever path it is reached. */
function seedOf(type: GraphQLObjectType, parent: unknown): string {
  if (parent instanceof MockObject) return parent.seed;
  const plain = Object.entries(parent ?? {}).filter(([, value]) => typeof value !== 'object');
  const id = plain.find(([name]) => name === 'id')?.[1];
  return `${type.name}:${id ?? plain.sort().join()}`;
}

function mockResolver(schema: GraphQLSchema, owner: GraphQLObjectType, field: Field, overrides: Mocks): MockResolver {
  function make(wrapped: GraphQLOutputType, seed: string, values: Values, given: unknown): unknown {
    const type = getNullableType(wrapped);
    if (given === null) return null;
    if (isListType(type)) {
      const limit = LIST_SIZE_ARGUMENTS.map((name) => values[name]).find(isListSize);
      const items = Array.isArray(given) ? given.slice(0, limit) : Array.from({ length: limit ?? LIST_LENGTH });
      return items.map((item, index) => make(type.ofType, `${seed}[${index}]`, {}, item));
    }
    if (isLeafType(type))
      return given ?? overrides[type.name]?.(seeded(seed)) ?? plausibleValue(type, field.name, seed);
    const known: Values = { ...values, ...(given as Values | undefined) };
    const candidates = isAbstractType(type) ? schema.getPossibleTypes(type) : [type];
    return new MockObject(String(known.__typename ?? seeded(seed).helpers.arrayElement(candidates).name), seed, known);
  }

  return (parent, values) => {
    limitMaxAge(0);
    const seed = seedOf(owner, parent);
    const known = parent instanceof MockObject ? parent.known : {};
    const overridden = overrides[owner.name]?.(seeded(seed)) as Values | undefined;
    const given = [known[field.name], overridden?.[field.name]].find((value) => value !== undefined);
    // A connection's `first` is the length of its edges.
    const { first = known.first, limit, ...others } = values;
    return make(field.type, `${seed}.${field.name}${JSON.stringify(others)}`, { ...others, first, limit }, given);
  };
}

async function* mockEvents(): AsyncIterable<unknown> {
  let id = 0;
  yield { id };
  for await (const _ of setInterval(EVENT_INTERVAL_MS, undefined, { ref: false })) yield { id: ++id };
}

/**
 * Gives each of `missing` (as `Type.field`) a resolver that makes its value up, unless the parent holds one.
 *
 * Tried in its place, @graphql-tools/mock 10.1 gave `record(id: 7)` another id, two items for `limit: 5`, and new values
 * after each restart, so replicas would disagree. It has no seed, and fixing those three is nearly all of this file.
 */
export function addMocks(schema: GraphQLSchema, missing: ReadonlySet<string>, overrides: Mocks): void {
  const stray = Object.keys(overrides).find((name) => !schema.getType(name));
  if (stray) throw new StartupError(`The service's mocks name ${stray}, which is not a type in its schema.`);

  for (const type of declaredTypes(schema)) {
    const { isTypeOf } = type;
    if (isTypeOf) type.isTypeOf = (value, ...rest) => value instanceof MockObject || isTypeOf(value, ...rest);
    for (const field of Object.values(type.getFields())) {
      const isMissing = missing.has(`${type.name}.${field.name}`);
      const real: GraphQLFieldResolver<unknown, unknown> = field.resolve ?? defaultFieldResolver;
      const mock = mockResolver(schema, type, field, overrides);
      if (isMissing && type === schema.getSubscriptionType()) field.subscribe = mockEvents;
      field.resolve = (parent, values, context, info) => {
        if (parent instanceof MockObject) return mock(parent, values);
        const value = real(parent, values, context, info);
        return isMissing && value === undefined ? mock(parent, values) : value;
      };
      guardArguments(type, field);
    }
  }
  for (const type of Object.values(schema.getTypeMap()).filter(isAbstractType)) {
    const real = type.resolveType ?? defaultTypeResolver;
    type.resolveType = (value, ...rest) => (value instanceof MockObject ? value.typeName : real(value, ...rest));
  }
}
