import {
  type GraphQLCompositeType,
  type GraphQLFormattedError,
  type GraphQLSchema,
  isCompositeType,
  isObjectType,
} from 'graphql';
import { INTERNAL_ERROR } from '../errors.ts';
import { type Data, isRecord } from '../subgraphs/result.ts';
import { read } from './data.ts';
import type { Failures, Path } from './failures.ts';
import type { FieldShape, Shape, ValueShape } from './shape.ts';

export interface FieldError {
  error: GraphQLFormattedError;
  path: Path;
  field: FieldShape;
}

/** Stands for a null where the schema allows none, which makes the nearest nullable parent null. */
const VIOLATION = Symbol('violation');

/** As much of a subgraph's path as the client selected. The rest names fields that the planner added. */
function selectedPart(value: ValueShape, [step, ...rest]: Path): Path {
  if (value.kind === 'list' && typeof step === 'number') return [step, ...selectedPart(value.item, rest)];
  const field = value.kind === 'object' && value.shape.fieldsOf(value.type).find(({ key }) => key === step);
  return field ? [field.key, ...selectedPart(field.value, rest)] : [];
}

/** Copies out of the gathered data what the client selected, in its order, and spreads nulls as the specification says. */
export class ReplyBuilder {
  readonly errors: FieldError[] = [];
  /** Where a subgraph's answer broke the schema, for the log. */
  readonly breaches: Path[] = [];
  readonly #schema: GraphQLSchema;
  readonly #failures: Failures;
  readonly #introspect: (field: FieldShape) => unknown;
  readonly #path: (string | number)[] = [];

  constructor(schema: GraphQLSchema, failures: Failures, introspect: (field: FieldShape) => unknown) {
    this.#schema = schema;
    this.#failures = failures;
    this.#introspect = introspect;
  }

  object(source: Data, shape: Shape, type: GraphQLCompositeType): Data | null {
    const result: Data = {};
    for (const field of shape.fieldsOf(type)) {
      const value =
        field.source === 'subgraph'
          ? this.#member(source, field.key, field.value, field)
          : field.source === 'typename'
            ? this.#typename(source, type, field)
            : this.#introspect(field);
      if (value === VIOLATION) return null;
      result[field.key] = value;
    }
    return result;
  }

  /** An object from an `@interfaceObject` has no real type until the subgraph that owns it has answered. */
  #typename(source: Data, type: GraphQLCompositeType, field: FieldShape): unknown {
    if (isObjectType(type)) return type.name;
    const error = this.#failures.of(source);
    if (error) this.errors.push({ error, path: [...this.#path, field.key], field });
    return VIOLATION;
  }

  #member(holder: object, key: string | number, shape: ValueShape, field: FieldShape): unknown {
    const value = read(holder as Data, key as string);
    const hasFailed = !this.#failures.isEmpty && this.#reportFailure(holder, key, shape, field);
    if (shape.kind === 'leaf' && value !== undefined && value !== null && shape.accepts(value)) return value;

    this.#path.push(key);
    let result: unknown = null;
    if (value !== undefined && value !== null) result = this.#composite(value, shape, field);
    // A missing value is different: the subgraph that owns it found no such entity, which is not an error.
    else if (value === null && !shape.isNullable && !hasFailed) this.#reportBreach(field);
    this.#path.pop();
    return result === null && !shape.isNullable ? VIOLATION : result;
  }

  #composite(value: unknown, shape: ValueShape, field: FieldShape): unknown {
    if (shape.kind === 'list' && Array.isArray(value)) {
      const items: unknown[] = [];
      for (let index = 0; index < value.length; index += 1) {
        const item = this.#member(value, index, shape.item, field);
        if (item === VIOLATION) return null;
        items.push(item);
      }
      return items;
    }
    if (shape.kind === 'object' && isRecord(value)) {
      const { __typename: typename = shape.type.name } = value;
      if (typename === shape.type.name) return this.object(value, shape.shape, shape.type);
      const type = this.#schema.getType(String(typename));
      if (isCompositeType(type)) return this.object(value, shape.shape, type);
    }
    this.#reportBreach(field);
    return null;
  }

  #reportFailure(holder: object, key: string | number, shape: ValueShape, field: FieldShape): boolean {
    const failure = this.#failures.at(holder, key);
    if (!failure) return false;
    this.errors.push({
      error: failure.error,
      path: [...this.#path, key, ...selectedPart(shape, failure.below)],
      field,
    });
    return true;
  }

  #reportBreach(field: FieldShape): void {
    const path = [...this.#path];
    this.breaches.push(path);
    this.errors.push({ error: INTERNAL_ERROR, path, field });
  }
}
