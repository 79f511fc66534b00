import {
  type FieldNode,
  type GraphQLCompositeType,
  type GraphQLFormattedError,
  type GraphQLOutputType,
  type GraphQLSchema,
  GraphQLString,
  isAbstractType,
  isCompositeType,
  isEnumType,
  isListType,
  isNonNullType,
  isUnionType,
} from 'graphql';
import { BigInteger } from '../core/json.ts';
import type { Deferral, SelectedField, Selection } from './selection.ts';

export type ValueShape = { isNullable: boolean } & (
  | { kind: 'leaf'; accepts(value: unknown): boolean }
  | { kind: 'list'; item: ValueShape }
  | { kind: 'object'; type: GraphQLCompositeType; isAbstract: boolean; shape: Shape }
);

export interface FieldShape {
  key: string;
  fetchKey: string;
  source: 'subgraph' | 'typename' | 'introspection';
  denial: GraphQLFormattedError | undefined;
  value: ValueShape;
  nodes: readonly FieldNode[];
}

/** What is selected on an object of one type. */
export interface ObjectShape {
  type: GraphQLCompositeType;
  fields: FieldShape[];
  deferred: { deferral: Deferral; shape: Shape }[];
  /** The type is abstract, and some fragment holds for only some of its object types. */
  needsConcreteType: boolean;
}

const BUILT_IN_SCALARS: Record<string, (value: unknown) => boolean> = {
  String: (value) => typeof value === 'string',
  ID: (value) => typeof value === 'string' || Number.isInteger(value) || value instanceof BigInteger,
  Int: (value) => typeof value === 'number' && (value | 0) === value,
  Float: (value) => typeof value === 'number' || value instanceof BigInteger,
  Boolean: (value) => typeof value === 'boolean',
};

const anything = (): boolean => true;

/** What a client selected at one place in its response, collected once for each type that is met there. */
export class Shape {
  readonly selections: readonly Selection[];
  readonly #schema: GraphQLSchema;
  readonly #objects: ObjectShape[] = [];

  constructor(schema: GraphQLSchema, selections: readonly Selection[]) {
    this.#schema = schema;
    this.selections = selections;
  }

  of(type: GraphQLCompositeType): ObjectShape {
    for (const known of this.#objects) if (known.type === type) return known;
    const object: ObjectShape = { type, fields: [], deferred: [], needsConcreteType: false };
    const byKey = Map.groupBy(this.#collect(this.selections, object), ({ key }) => key);
    object.fields = [...byKey.values()].map((fields) => this.#field(type, fields));
    this.#objects.push(object);
    return object;
  }

  #collect(selections: readonly Selection[], object: ObjectShape): SelectedField[] {
    const objectTypes = (type: GraphQLCompositeType) =>
      isAbstractType(type) ? this.#schema.getPossibleTypes(type) : [type];
    return selections.flatMap((selection) => {
      if (selection.kind === 'field') return selection;
      const matches = objectTypes(object.type).map((type) => objectTypes(selection.type).includes(type));
      if (matches.includes(false)) {
        object.needsConcreteType ||= matches.includes(true);
        return [];
      }
      if (!selection.deferral) return this.#collect(selection.selections, object);
      object.deferred.push({ deferral: selection.deferral, shape: new Shape(this.#schema, selection.selections) });
      return [];
    });
  }

  #field(parent: GraphQLCompositeType, fields: SelectedField[]): FieldShape {
    const { key, fetchKey, node, definition, denial } = fields[0] as SelectedField;
    const source = definition ? 'subgraph' : node.name.value === '__typename' ? 'typename' : 'introspection';
    // An object type may narrow the type that its interface gives the field.
    const own = isUnionType(parent) ? undefined : parent.getFields()[node.name.value];
    const value = this.#value((own ?? definition)?.type ?? GraphQLString, fields);
    return { key, fetchKey, source, denial, value, nodes: fields.map((field) => field.node) };
  }

  #value(wrapped: GraphQLOutputType, fields: SelectedField[]): ValueShape {
    const isNullable = !isNonNullType(wrapped);
    const type = isNonNullType(wrapped) ? wrapped.ofType : wrapped;
    if (isListType(type)) return { kind: 'list', isNullable, item: this.#value(type.ofType, fields) };
    if (isCompositeType(type)) {
      const selections = fields.flatMap((field) => field.selections ?? []);
      return {
        kind: 'object',
        isNullable,
        type,
        isAbstract: isAbstractType(type),
        shape: new Shape(this.#schema, selections),
      };
    }
    const accepts = isEnumType(type)
      ? (value: unknown) => typeof value === 'string' && type.getValue(value) !== undefined
      : (BUILT_IN_SCALARS[type.name] ?? anything);
    return { kind: 'leaf', isNullable, accepts };
  }
}
