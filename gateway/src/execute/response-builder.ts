import type { GraphQLCompositeType, GraphQLFormattedError } from 'graphql';
import type { Introspection } from '../admit/introspection.ts';
import type { Deferral, Selection } from '../admit/selection.ts';
import type { FieldShape, ObjectShape, Shape, ValueShape } from '../admit/shape.ts';
import type { Supergraph } from '../apollo/load.ts';
import { INTERNAL_ERROR } from '../core/errors.ts';
import { type Data, isRecord } from '../core/json.ts';
import { forClient, selectedPart } from './client-errors.ts';
import { copyOf, merge } from './data.ts';
import type { Failure, Failures, Path } from './failures.ts';

/** An object in the gathered data, with what is to be copied out of it. */
export interface Target {
  source: Data;
  shape: Shape;
  type: GraphQLCompositeType;
  path: Path;
}

export interface DeferredTarget extends Target {
  deferral: Deferral;
}

export interface BuilderOptions {
  supergraph: Supergraph;
  failures: Failures;
  introspection: Introspection | undefined;
}

/** Stands for a null where the schema allows none, which makes the nearest nullable parent null. */
const VIOLATION = Symbol('violation');
/** Stands for what a subgraph did not give because it found no such entity, which is not a failure. */
const NOT_FOUND = Symbol('not found');

function selectionsUnder(shape: ValueShape): readonly Selection[] {
  if (shape.kind === 'list') return selectionsUnder(shape.item);
  return shape.kind === 'object' ? shape.shape.selections : [];
}

/** Copies out of the gathered data what the client selected, in its order, and spreads nulls as the specification says. */
export class ResponseBuilder {
  readonly data: Data | null;
  readonly errors: GraphQLFormattedError[] = [];
  /** The deferred fragments on the objects in `data`. */
  readonly deferred: DeferredTarget[] = [];
  /** Where a subgraph's response first broke the schema, for the log. */
  breach: Path | undefined;
  readonly #options: BuilderOptions;
  readonly #hasFailures: boolean;
  readonly #path: (string | number)[];
  #indirect: Set<GraphQLFormattedError> | undefined;

  constructor(options: BuilderOptions, { source, shape, type, path }: Target) {
    this.#options = options;
    this.#hasFailures = !options.failures.isEmpty;
    this.#path = [...path];
    const data = this.#object(source, shape.of(type));
    if (data === NOT_FOUND && this.errors.length === 0) this.#reportBreach();
    this.data = data === NOT_FOUND ? null : data;
  }

  #object(source: Data, shape: ObjectShape, holder?: FieldShape): Data | null | typeof NOT_FOUND {
    const { type, fields, deferred, needsConcreteType } = shape;
    if (needsConcreteType) return this.#withoutType(source, holder) === VIOLATION ? null : NOT_FOUND;
    const errorsBefore = this.errors.length;
    const deferredBefore = this.deferred.length;
    const result: Data = {};
    let isViolated = false;
    let isFound = true;
    // It goes on past a violation, so that the errors of later fields are not lost.
    for (const field of fields) {
      const value = this.#field(source, type, field);
      if (value === VIOLATION) isViolated = true;
      else if (value === NOT_FOUND) isFound = false;
      else result[field.key] = value;
    }
    if (isViolated || !isFound) {
      this.deferred.length = deferredBefore;
      this.#dropIndirectErrors(errorsBefore);
      return isViolated ? null : NOT_FOUND;
    }
    for (const each of deferred) this.deferred.push({ ...each, source, type, path: [...this.#path] });
    return result;
  }

  #field(source: Data, type: GraphQLCompositeType, field: FieldShape): unknown {
    if (field.denial) {
      this.errors.push(forClient(field.denial, [...this.#path, field.key], field.nodes[0]));
      return field.value.isNullable ? null : VIOLATION;
    }
    if (field.source === 'subgraph') return this.#member(source, field.fetchKey, field.key, field.value, field);
    if (field.source === 'introspection') return this.#introspected(field);
    if (!this.#options.supergraph.possibleTypes.has(type.name)) return type.name;
    this.#path.push(field.key);
    const result = this.#withoutType(source, field);
    this.#path.pop();
    return result;
  }

  /** Each time that the field was selected here has an answer of its own. */
  #introspected({ nodes }: FieldShape): unknown {
    const answers = nodes.map(({ loc }) => this.#options.introspection?.[loc?.start ?? -1] ?? null);
    if (answers.length === 1) return answers[0];
    const all: Data = {};
    for (const answer of new Set(answers)) merge(all, { answer: copyOf(answer) }, new Map());
    return all.answer;
  }

  /** An object from an `@interfaceObject` has no concrete type until the subgraph that owns it has answered. */
  #withoutType(source: Data, field: FieldShape | undefined): typeof VIOLATION | typeof NOT_FOUND {
    const failures = this.#options.failures.ofTypename(source);
    for (const { error } of failures) this.errors.push(forClient(error, [...this.#path], field?.nodes[0]));
    return failures.length > 0 ? VIOLATION : NOT_FOUND;
  }

  #member(holder: object, from: string | number, key: string | number, shape: ValueShape, field: FieldShape): unknown {
    const value = (holder as Data)[from];
    const isPresent = value !== undefined && value !== null;
    const hasFailed = this.#hasFailures && this.#report(this.#failuresAt(holder, from), key, shape, field);
    if (isPresent && shape.kind === 'leaf' && shape.accepts(value)) return value;
    if (!isPresent && shape.isNullable) return null;
    if (!isPresent && hasFailed) return VIOLATION;
    if (value === undefined) return NOT_FOUND;

    this.#path.push(key);
    let result = this.#composite(value, shape, field);
    if (result === NOT_FOUND) {
      // A reference to nothing is null. That is an error only where the schema allows no null.
      if (!shape.isNullable) this.#reportBreach(field);
      result = null;
    }
    this.#path.pop();
    return result === null && !shape.isNullable ? VIOLATION : result;
  }

  #composite(value: unknown, shape: ValueShape, field: FieldShape): unknown {
    if (shape.kind === 'list' && Array.isArray(value)) {
      const deferredBefore = this.deferred.length;
      const items: unknown[] = [];
      for (let index = 0; index < value.length; index += 1)
        items.push(this.#member(value, index, index, shape.item, field));
      if (shape.item.isNullable || !items.includes(VIOLATION)) return items;
      this.deferred.length = deferredBefore;
      return null;
    }
    if (shape.kind === 'object' && isRecord(value)) {
      if (!shape.isAbstract) return this.#object(value, shape.shape.of(shape.type), field);
      const type = this.#typeOf(value, shape.type);
      if (type) return this.#object(value, shape.shape.of(type), field);
    }
    this.#reportBreach(field);
    return null;
  }

  /** Undefined if the object names a type that cannot be here. Only an `@interfaceObject` may name an abstract one. */
  #typeOf({ __typename: name }: Data, expected: GraphQLCompositeType): GraphQLCompositeType | undefined {
    if (name === undefined || name === null) return expected;
    const { schema, possibleTypes, interfaceObjects } = this.#options.supergraph;
    if (typeof name !== 'string') return undefined;
    const members = possibleTypes.get(expected.name);
    const fits =
      members?.has(name) || (interfaceObjects.has(name) && members && possibleTypes.get(name)?.isSubsetOf(members));
    return fits ? (schema.getType(name) as GraphQLCompositeType | undefined) : undefined;
  }

  #failuresAt(holder: object, key: string | number): readonly Failure[] {
    const { failures, supergraph } = this.#options;
    const own = failures.at(holder, key);
    const object = holder as Data;
    // Without the object's concrete type, no fetch could be sent for the field.
    const lacksType =
      own.length === 0 && object[key] === undefined && supergraph.possibleTypes.has(object.__typename as string);
    return lacksType ? failures.ofTypename(object) : own;
  }

  #report(failures: readonly Failure[], key: string | number, shape: ValueShape, field: FieldShape): boolean {
    if (failures.length === 0) return false;
    const placed = failures.map((failure) => ({ ...failure, ...selectedPart(selectionsUnder(shape), failure.below) }));
    // An error in a field that the planner added is told only if nothing else explains the null.
    const selected = placed.filter(({ path, below }) => path.length === below.length);
    for (const { error, path, node, isIndirect } of selected.length > 0 ? selected : placed) {
      const reported = forClient(error, [...this.#path, key, ...path], node ?? field.nodes[0]);
      this.errors.push(reported);
      if (!isIndirect) continue;
      this.#indirect ??= new Set();
      this.#indirect.add(reported);
    }
    return true;
  }

  /** Fields that were only lost along with one that failed need no error, if that field has emptied their object too. */
  #dropIndirectErrors(from: number): void {
    const indirect = this.#indirect;
    if (!indirect) return;
    const direct = this.errors.slice(from).filter((error) => !indirect.has(error));
    if (direct.length > 0) this.errors.splice(from, Number.POSITIVE_INFINITY, ...direct);
  }

  #reportBreach(field?: FieldShape): void {
    const path = [...this.#path];
    this.breach ??= path;
    this.errors.push(forClient(INTERNAL_ERROR, path, field?.nodes[0]));
  }
}
